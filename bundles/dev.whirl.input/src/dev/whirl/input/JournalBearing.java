package dev.whirl.input;

import dev.whirl.input.json.Kind;
import dev.whirl.input.json.Omissible;
import dev.whirl.input.json.Si;
import org.jspecify.annotations.Nullable;

/**
 * A short, plain oil-film bearing under a load along -y, with a film that carries no tension.
 *
 * @param clearance the radial one
 * @param load null for the static reaction
 */
@Kind("journal_bearing")
public record JournalBearing(
        String name,
        Origin origin,
        @Si("m") double position,
        @Si("m") double diameter,
        @Si("m") double width,
        @Si("m") double clearance,
        @Si("pa_s") double viscosity,
        @Omissible @Si("n") @Nullable Double load,
        @Omissible @Nullable String support)
        implements Part.Flexible {
    public JournalBearing withLoad(double carried) {
        return new JournalBearing(name, origin, position, diameter, width, clearance, viscosity, carried, support);
    }

    @Override
    public boolean holdsRadially() {
        return true;
    }

    @Override
    public void accept(Visitor visitor) {
        visitor.journalBearing(this);
    }

    @Override
    public <T> T select(Cases<T> cases) {
        return cases.plainJournal(this);
    }
}
