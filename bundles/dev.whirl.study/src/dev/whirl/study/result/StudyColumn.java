package dev.whirl.study.result;

import dev.whirl.input.DisplayUnits;

/**
 * A value that a study lists, and the unit to show it in.
 *
 * @param size that of the unit, in SI
 */
public record StudyColumn(String name, String unit, double size) {
    public String heading() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    public String show(double value) {
        return (DisplayUnits.number(value / size, 5) + " " + unit).strip();
    }
}
