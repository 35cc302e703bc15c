package dev.whirl.emulation.transport;

import dev.whirl.control.digital.Firmware;
import dev.whirl.control.digital.Program;
import org.jspecify.annotations.Nullable;

/** A controller outside Whirl, which an emulation exchanges each sample with. */
@FunctionalInterface
public interface Peer {
    /** One run's connection. Each of its methods throws a {@link SolverException} if the peer fails. */
    interface Connection extends Firmware, AutoCloseable {
        /** How many answers came after their sample was over, or null if the run is not paced to the clock. */
        @Nullable
        Long missedDeadlines();

        @Override
        void close();
    }

    Connection connect(Program program);
}
