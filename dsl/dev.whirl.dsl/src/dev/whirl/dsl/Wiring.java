package dev.whirl.dsl;

import dev.whirl.dsl.syntax.Vocabulary;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;

/** The services that reading a file needs. */
interface Wiring {

    Vocabulary vocabulary();

    ITokenDefProvider tokens();

    /** An empty resource. */
    RotorResource resource(URI uri);
}
