package dev.whirl.control.digital;

/** Something that runs a {@link Program}. Values are as the program takes them: words in fixed point, and else SI. */
@FunctionalInterface
public interface Firmware {
    /**
     * One sample.
     *
     * @param angle the shaft's, as an unsigned number of which 2³² make a turn
     */
    void step(int angle, double[] inputs, double[] outputs);
}
