package dev.whirl.fe;

/**
 * A cross-section of one shaft of a machine.
 *
 * @param position the distance z from that shaft's own left end, in m
 */
public record Station(String shaft, double position) implements Place {}
