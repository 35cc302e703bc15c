package dev.whirl.importers;

import static dev.whirl.testing.Tolerances.assertClose;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirl.fe.MassProperties;
import dev.whirl.input.Part;
import dev.whirl.input.Rotor;
import dev.whirl.testing.Imported;
import dev.whirl.testing.Workbooks;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The masses are closed forms: ρ·π/4·(D² − d²)·L for each section, and the added ones. */
class StationTableTest {
    private static final String HEADER =
            "Station,Length (mm),OD (mm),ID (mm),Material,Mass (kg),Ip (kg m2),It (kg m2)\n";
    private static final String ROWS = "1,200,50,0,Steel,,,\n2,300,60,20,Steel,12,0.1,0.06\n3,100,40,,Steel,0,0,0\n";
    private static final double VOLUME = Math.PI / 4 * (0.2 * 0.0025 + 0.3 * (0.0036 - 0.0004) + 0.1 * 0.0016);

    @TempDir
    Path folder;

    private static void assertShaft(Imported imported, double density) {
        Rotor rotor = imported.rotor();
        Part.Disk disk = rotor.parts(Part.Disk.class).get(0);
        assertClose(12 + density * VOLUME, MassProperties.of(rotor).mass(), 1e-9);
        assertClose(
                new double[] {0.2, 0.1, 0.06},
                new double[] {disk.position(), disk.polarInertia(), disk.diametralInertia()},
                1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER,
                "No.,L [mm],O.D. [mm],I.D. [mm],Mat.,Added Mass [kg],Jp [kg·m²],Jd [kg·m²]\n",
                "station,length_mm,outer_diameter_mm,inner_diameter_mm,material,added_mass_kg,ip_kgm2,id_kg_m2\n",
                "Stn #,Length,OD,ID,Material,Added weight,Ip,Id\n,mm,mm,mm,,kg,kg-m^2,kg-m^2\n",
                "ID,Length L (mm),Outer diameter D (mm),Bore (mm),Material,Disk mass m (kg),Polar inertia Ip (kg*m^2),"
                        + "Transverse inertia It (kg*m^2)\n",
                "Section,Length in mm,Diameter (outer) mm,Diameter (inner) mm,Material,Mass kg,Polar moment of inertia kg.m2,"
                        + "Diametral moment of inertia kg.m2\n",
                "Fan shaft\n\n#,Length,Outer,Inner,Material,Added,Polar,Diametral\n,,diameter,diameter,,mass,inertia,inertia\n"
                        + "-,mm,mm,mm,-,kg,kg m2,kg m2\n",
                "Nr,Länge / mm,Da / mm,Di / mm,Werkstoff,Masse / kg,Jp / kgm²,Jd / kgm²\n",
                "Node,Length [10^-3 m],Outer Dia. (mm),Inner Dia. (mm),MATERIAL,m [kg],Ip [kgm^2],It [kgm^2]\n"
            })
    void readsHeadersAsPeopleWriteThem(String header) throws Exception {
        Imported imported = Imported.of(folder, header + ROWS + "Total,600,,,,12,,\n");
        assertShaft(imported, 7850);
        assertEquals(2, imported.warnings().size(), imported.warnings()::toString);
        imported.assertWarns("left end", "no bearings");
        assertShaft(
                Imported.of(folder, List.of(), Workbooks.xlsx("Stations", (header + ROWS).replace(',', '|'))), 7850);
    }

    @Test
    void takesMaterialsFromColumnsATableOrTheLibrary() throws Exception {
        String columns = HEADER.replace("Material", "Density (g/cm3),Young's modulus E (GPa)");
        assertShaft(Imported.of(folder, columns + ROWS.replace("Steel", "7.7,200")), 7700);
        String named = HEADER + ROWS.replace("Steel", "42CrMo4");
        String list = "Material,E [GPa],Poisson,Density [kg/m3]\n42CrMo4,205,0.29,7720\n";
        assertShaft(Imported.of(folder, named + "\n" + list), 7720);
        assertShaft(Imported.of(folder, list + "\n" + named), 7720);
        assertShaft(
                Imported.of(
                        folder,
                        List.of(),
                        Workbooks.xls("Shaft", named.replace(',', '|'), "Data", list.replace(',', '|'))),
                7720);
        Imported standIn = Imported.of(folder, HEADER + ROWS.replace("Steel", "Stainless steel 316"));
        assertShaft(standIn, 8000);
        standIn.assertWarns("built-in stainless_steel");
        Imported.assertRefused(folder, named.getBytes(UTF_8), "row 2, column E: the material '42CrMo4' is not known");
    }

    @Test
    void readsTapersInchesAndAMassAtTheEnd() throws Exception {
        Imported imported = Imported.of(folder, """
            Length (in);OD left (in);OD right (in);Material;Weight (lb)
            12;2;1;steel;
            ;;;;5
            """);
        double cone = 7850 * Math.PI / 12 * 12 * (4 + 2 + 1) * Math.pow(0.0254, 3);
        assertClose(cone + 5 * 0.45359237, MassProperties.of(imported.rotor()).mass(), 1e-6);
        assertClose(0.3048, imported.rotor().parts(Part.Disk.class).get(0).position(), 1e-9);
    }

    @Test
    void doesNotAddTheSectionsOwnMassesAgain() throws Exception {
        Imported imported = Imported.of(folder, "L (m),OD (m),Mass (kg)\n1,0.1,61.7\n1,0.05,15.4\n");
        assertEquals(List.of(), imported.rotor().parts(Part.Disk.class));
        imported.assertWarns("not added", "of steel");
    }

    @Test
    void placesBearingsAtItsStations() throws Exception {
        byte[] table = "Speed [rpm],Stiffness [N/m]\n0,1e7\n".getBytes(UTF_8);
        List<Part.Bearing> bearings = Imported.of(folder, List.of(1, 4), (HEADER + ROWS).getBytes(UTF_8), table)
                .rotor()
                .parts(Part.Bearing.class);
        assertClose(0.6, bearings.get(1).position(), 1e-9);
    }

    @Test
    void namesWhatIsWrong() {
        String[][] faults = {
            {"OD (mm)", "OD", "outer diameter has no unit"},
            {"ID (mm)", "ID", "ID has no unit"},
            {"ID (mm)", "ID (kg)", "not a unit of inner diameter"},
            {"Mass (kg)", "Mass (N)", "is not a unit of added mass"},
            {"300,60,20", "300,,20", "outer diameter is missing"},
            {"300,60,20", ",60,20", "length is missing"},
            {"300,60,20", "300,60,70", "row 3: the inner diameter"},
            {"0,0,0\n", "0,0,0\n\nStation,Mass,Ip,It\n2,12,0.1,0.06\n", "row 6: a second table"},
            {"300,60", "-300,60", "negative"},
            {"\n3,", "\n" + HEADER + "3,", "a second table"}
        };
        for (String[] fault : faults) {
            Imported.assertRefused(
                    folder, (HEADER + ROWS).replace(fault[0], fault[1]).getBytes(UTF_8), fault[2]);
        }
    }

    @Test
    @Timeout(120)
    void damageGivesARotorOrAMessage() throws Exception {
        Imported.fuzz(folder, (HEADER + ROWS).getBytes(UTF_8), 100);
    }
}
