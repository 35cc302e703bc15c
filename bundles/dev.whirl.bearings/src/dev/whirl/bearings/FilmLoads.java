package dev.whirl.bearings;

import dev.whirl.input.Code;
import dev.whirl.input.Diagnostic;
import dev.whirl.input.DisplayUnits;
import dev.whirl.input.JournalBearing;
import dev.whirl.input.Measure;
import dev.whirl.input.Rotor;
import dev.whirl.numerics.SolverException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The steady loads on a rotor's oil films. A journal bearing that is given none carries its static reaction. */
public final class FilmLoads {
    /** A load that is off by this share moves a whirl threshold by several percent. */
    private static final double FAR = 0.25;

    /** Below this share of the weight, a journal's load is set by forces that the model does not have. */
    private static final double UNLOADED = 0.01;

    /** The film's formulas divide by the load, so a default is at least this share of the weight. */
    private static final double LEAST = 1e-3;

    private FilmLoads() {}

    /**
     * The step before assembly. It gives each journal bearing its load, and solves each film at its knots. {@link
     * BearingCoefficients#of} then serves every part of the rotor that it returns.
     *
     * @param gravity in m/s²
     * @param statics asked only if a load is missing
     * @throws SolverException if a load is missing, and the rotor has no static equilibrium
     */
    public static Rotor prepare(Rotor rotor, double gravity, Function<Rotor, StaticReactions> statics) {
        Rotor loaded = rotor.parts(JournalBearing.class).stream().allMatch(journal -> journal.load() != null)
                ? rotor
                : withLoads(rotor, gravity, statics.apply(rotor));
        loaded.parts(JournalBearing.class)
                .forEach(journal -> OilFilm.of(journal).samples());
        return loaded;
    }

    private static Rotor withLoads(Rotor rotor, double gravity, StaticReactions statics) {
        Map<String, Double> reactions = statics.underWeight(gravity);
        double least = LEAST * gravity * statics.mass();
        return rotor.withParts(rotor.parts().stream()
                .map(part -> {
                    if (!(part instanceof JournalBearing journal) || journal.load() != null) {
                        return part;
                    }
                    Double reaction = reactions.get(journal.name());
                    if (reaction == null) {
                        throw new SolverException("the supports of '" + rotor.name() + "' cannot carry its weight, so '"
                                + journal.name() + "' has no static reaction; give it a load");
                    }
                    // An upward load turns the film by half a turn, which leaves its coefficients unchanged.
                    return journal.withLoad(Math.max(Math.abs(reaction), least));
                })
                .toList());
    }

    /** Warns of each load that is far from the static reaction under a gravity in m/s², and of each default that cannot be trusted. */
    public static List<Diagnostic> doubts(Rotor rotor, double gravity, StaticReactions statics, DisplayUnits units) {
        List<Diagnostic> doubts = new ArrayList<>();
        double weight = gravity * statics.mass();
        statics.underWeight(gravity).forEach((name, reaction) -> {
            JournalBearing journal = (JournalBearing) rotor.part(name).orElseThrow();
            doubt(journal, Math.abs(reaction), weight, statics, units)
                    .ifPresent(message -> doubts.add(Diagnostic.warning(Code.JOURNAL_LOAD, message, journal)));
        });
        return doubts;
    }

    private static Optional<String> doubt(
            JournalBearing journal, double reaction, double weight, StaticReactions statics, DisplayUnits units) {
        String name = "'" + journal.name() + "'";
        String share = reaction < LEAST * weight ? "next to nothing" : units.brief(Measure.FORCE, reaction);
        Double given = journal.load();
        if (given != null) {
            return Math.abs(given - reaction) <= FAR * reaction
                    ? Optional.empty()
                    : Optional.of("the load of " + name + " is " + units.brief(Measure.FORCE, given)
                            + ", but the rotor's weight puts " + share
                            + " on it; unless another force makes up the difference, leave the load out");
        }
        if (reaction < UNLOADED * weight) {
            return Optional.of("the rotor's weight puts " + share + " on " + name
                    + ", so any other force decides how its film behaves; give it a load");
        }
        // A running film lifts its journal by about half the clearance.
        double change = statics.forceToLift(journal, journal.clearance() / 2);
        return change <= FAR * reaction
                ? Optional.empty()
                : Optional.of("with all bearings in line " + name + " carries " + share
                        + ", but lifting it by half its clearance adds " + units.brief(Measure.FORCE, change)
                        + "; give it the load of the real alignment");
    }
}
