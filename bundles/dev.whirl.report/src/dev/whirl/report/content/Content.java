package dev.whirl.report.content;

import dev.whirl.layout.Drawing;

/** One piece of a chapter. */
public sealed interface Content permits Table, Chart, Content.Note, Content.Picture {
    /** A sentence. A headline states the answer. */
    record Note(String text, boolean headline) implements Content {}

    record Picture(Drawing drawing) implements Content {}
}
