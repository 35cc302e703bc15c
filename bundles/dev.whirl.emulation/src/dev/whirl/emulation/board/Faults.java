package dev.whirl.emulation.board;

import dev.whirl.input.Fault;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** When each of a run's faults is in force, for a sample period in s. */
record Faults(List<Fault> all, double period) {
    /** For each fault of a type on one channel of a part, two entries: its first sample, and the first one after it. */
    long[] spells(Fault.Type type, @Nullable String part, int channel) {
        return all.stream()
                .filter(fault -> fault.type() == type
                        && Objects.equals(fault.part(), part)
                        && (fault.channel() == null || fault.channel() == channel + 1))
                .flatMapToLong(fault -> {
                    long first = (long) Math.ceil(fault.time() / period - 1e-6);
                    Double duration = fault.duration();
                    return LongStream.of(
                            first,
                            duration != null
                                    ? first + Math.max(1, Math.round(duration / period))
                                    : type == Fault.Type.DROPPED_SAMPLE ? first + 1 : Long.MAX_VALUE);
                })
                .toArray();
    }

    static boolean strikes(long[] spells, long sample) {
        for (int i = 0; i < spells.length; i += 2) {
            if (sample >= spells[i] && sample < spells[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
