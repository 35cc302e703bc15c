package dev.whirl.report;

import dev.whirl.report.content.Chapter;
import dev.whirl.report.inputs.InputTables;
import dev.whirl.report.inputs.Inputs;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A report as one HTML file: the summary, the chapters, the inputs and the sources. One without a cover has only its warnings and its chapters. */
public final class HtmlPage {
    private static final String INPUTS = "Appendix A. Inputs";
    private static final String SOURCES = "Appendix B. Files and source text";

    private HtmlPage() {}

    public static String of(Report report) {
        return begin(report).get();
    }

    /** Starts on the tables of the inputs on another core. The result makes the page. */
    static Supplier<String> begin(Report report) {
        Cover cover = report.cover();
        if (cover == null) {
            return () -> of(report, List::of);
        }
        ForkJoinTask<List<Chapter>> inputs = ForkJoinTask.adapt(() -> InputTables.of(Inputs.of(
                        cover.input(), cover.provenance(), cover.input().units())))
                .fork();
        return () -> of(report, inputs::join);
    }

    private static String of(Report report, Supplier<List<Chapter>> inputs) {
        Cover cover = report.cover();
        List<Chapter> chapters = report.chapters().stream()
                .filter(chapter -> cover == null || !chapter.isInSummary())
                .toList();
        Html html = new Html(report.title(), cover == null ? report.title() : footer(report, cover), report.units());
        CoverHtml parts = new CoverHtml(html);
        html.raw("<header>\n").element("h1", report.title());
        if (cover != null) {
            parts.facts(facts(cover));
        }
        html.raw("</header>\n");
        if (cover == null) {
            parts.warnings("Warnings", report.diagnostics());
        } else {
            summary(html, report, cover, chapters);
        }
        contents(html, chapters, cover != null);
        for (int i = 0; i < chapters.size(); i++) {
            html.chapter(chapters.get(i), id(i), cover == null ? "" : (i + 1) + ". ");
        }
        if (cover != null) {
            inputs(html, inputs.get());
            html.raw("<section id=\"sources\" class=\"appendix\">\n").element("h2", SOURCES);
            parts.files("Files that the design reads", cover.provenance());
            parts.texts(cover.provenance());
            html.raw("</section>\n");
        }
        return html.end();
    }

    private static String id(int chapter) {
        return "chapter-" + chapter;
    }

    private static String footer(Report report, Cover cover) {
        return report.title() + " · " + cover.edition().date() + " · Whirl "
                + cover.edition().version();
    }

    private static Map<String, String> facts(Cover cover) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Date", cover.edition().date().toString());
        facts.put("Computed by", "Whirl " + cover.edition().version());
        facts.put("Design", cover.provenance().files().get(0).name());
        facts.put("Its SHA-256 starts with", CoverHtml.shortChecksum(cover.provenance()));
        if (!cover.provenance().settings().isEmpty()) {
            facts.put(
                    "Set for this run",
                    cover.provenance().settings().entrySet().stream()
                            .map(setting -> setting.getKey() + " = "
                                    + setting.getValue().strip())
                            .collect(Collectors.joining(", ")));
        }
        return facts;
    }

    private static void summary(Html html, Report report, Cover cover, List<Chapter> chapters) {
        Map<String, String> ids = new HashMap<>();
        for (int i = 0; i < chapters.size(); i++) {
            ids.put(chapters.get(i).name(), id(i));
        }
        CoverHtml parts = new CoverHtml(html);
        html.raw("<section id=\"summary\">\n");
        parts.verdict("", cover.assessment());
        parts.checks(cover.assessment().checks(), ids);
        parts.gaps("Not checked", cover.assessment().gaps());
        parts.warnings("Warnings", report.diagnostics());
        parts.signatures();
        html.raw("</section>\n");
    }

    private static void contents(Html html, List<Chapter> chapters, boolean appendices) {
        if (!appendices) {
            return;
        }
        html.raw("<nav>\n").element("h2", "Contents").raw("<ul>\n");
        for (int i = 0; i < chapters.size(); i++) {
            Chapter chapter = chapters.get(i);
            html.raw("<li>").link(id(i), (i + 1) + ". " + chapter.heading());
            if (!chapter.heading().equalsIgnoreCase(chapter.title())) {
                html.raw(" ").element("small", chapter.name());
            }
            html.raw("</li>\n");
        }
        html.raw("<li>")
                .link("inputs", INPUTS)
                .raw("</li>\n<li>")
                .link("sources", SOURCES)
                .raw("</li>\n</ul>\n</nav>\n");
    }

    private static void inputs(Html html, List<Chapter> groups) {
        html.raw("<section id=\"inputs\" class=\"appendix\">\n").element("h2", INPUTS);
        html.element(
                "aside",
                "These are the values as they were solved, with every expression evaluated and the defaults filled in. What is"
                        + " not given is either absent from the design, or chosen by Whirl, as the elements and the time step are.");
        for (Chapter group : groups) {
            html.element("h3", group.title())
                    .raw("<div class=\"inputs\">\n")
                    .contents(group)
                    .raw("</div>\n");
        }
        html.raw("</section>\n");
    }
}
