package dev.whirl.input;

/** What a layer of a tube can be made of. */
public sealed interface WallMaterial extends Element permits IsotropicMaterial, Laminate {}
