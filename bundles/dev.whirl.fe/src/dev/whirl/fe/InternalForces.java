package dev.whirl.fe;

import dev.whirl.input.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The shear force V and the bending moment M at one station of a shaft at rest. They are summed from the left end by V' = p and
 * M' = V + N·w', with the load per length p, the axial tension N and the deflection w.
 *
 * @param position in m
 * @param shear in N
 * @param moment in N·m; positive where the shaft is concave towards the positive axis, so sagging is positive in y
 */
public record InternalForces(double position, Orbit shear, Orbit moment) {
    /** Their values along the shaft, from equilibrium alone. A station with a part is listed for its left and its right. */
    public static List<InternalForces> along(SupportLoads solution) {
        Shaft shaft = solution.model().shaft();
        Unknowns unknowns = shaft.unknowns();
        Load load = solution.load();
        Map<Integer, List<Part>> partsByNode = solution.model().rotor().parts().stream()
                .filter(part -> !(part instanceof Part.Pedestal))
                .collect(Collectors.groupingBy(part -> unknowns.nodeAt(part.position())));
        InternalForces here = new InternalForces(0, Orbit.ZERO, Orbit.ZERO);
        List<InternalForces> stations = new ArrayList<>();
        for (int element = 0; element < shaft.elements().size(); element++) {
            List<Part> parts = partsByNode.getOrDefault(element, List.of());
            for (Part part : parts) {
                here = here.plus(load.onPart(part), Orbit.ZERO);
                if (part instanceof Part.Restraint support) {
                    here = here.plus(
                            solution.force(support).times(-1),
                            solution.moment(support).times(-1));
                }
            }
            // The couples of electrodes act within the section, and are no load on it.
            here = here.plus(solution.actuatorsAt(element, false), Orbit.ZERO);
            if (element == 0 || !parts.isEmpty()) {
                stations.add(here);
            }
            here = here.plus(load.onElement(element, 0), load.onElement(element, 1));
            double next = unknowns.position(element + 1);
            Orbit offset = shaft.displacement(next)
                    .read(solution.motion())
                    .minus(shaft.displacement(here.position).read(solution.motion()));
            here = new InternalForces(
                    next,
                    here.shear,
                    here.moment
                            .plus(here.shear.times(next - here.position))
                            .plus(offset.times(shaft.tube(element).axialForce())));
            here = here.plus(
                    load.onElement(element, ShapeFunctions.RIGHT_NODE),
                    load.onElement(element, ShapeFunctions.RIGHT_NODE + 1));
            stations.add(here);
        }
        return stations;
    }

    private InternalForces plus(Orbit force, Orbit couple) {
        return new InternalForces(position, shear.plus(force), moment.minus(couple));
    }
}
