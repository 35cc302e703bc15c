import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import no.ntnu.ihb.fmi4j.importer.fmi2.CoSimulationSlave;
import no.ntnu.ihb.fmi4j.importer.fmi2.Fmu;

/** Drives units with FMI4j. Each line of the input is a command, answered by "=", the status and any value. */
public final class Master {
    private Fmu fmu;
    private CoSimulationSlave slave;
    private double time;

    public static void main(String[] arguments) throws IOException {
        Master master = new Master();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            double value = master.obey(line.split("\t"));
            System.out.println("= " + master.slave.getLastStatus() + " " + value);
        }
        master.close();
    }

    private double obey(String[] words) throws IOException {
        double[] value = {words.length > 2 ? Double.parseDouble(words[2]) : 0};
        switch (words[0]) {
            case "load" -> {
                close();
                fmu = Fmu.from(new File(words[1]));
                slave = fmu.asCoSimulationFmu().newInstance("rotor", false, true);
                slave.setupExperiment(0, 0, 0);
                time = 0;
            }
            case "start" -> {
                slave.enterInitializationMode();
                slave.exitInitializationMode();
            }
            case "set" -> slave.writeReal(reference(words[1]), value);
            case "slope" -> slave.setRealInputDerivatives(reference(words[1]), new int[] {1}, value);
            case "get" -> slave.readReal(reference(words[1]), value);
            case "step" -> {
                slave.doStep(time, Double.parseDouble(words[1]));
                time += Double.parseDouble(words[1]);
            }
            default -> throw new IllegalArgumentException(words[0]);
        }
        return value[0];
    }

    private long[] reference(String name) {
        return new long[] {slave.getModelVariables().getByName(name).getValueReference()};
    }

    private void close() {
        if (fmu != null) {
            fmu.close();
        }
    }
}
