package dev.whirl.fe;

import dev.whirl.input.Origin;
import java.util.Map;

/**
 * The teeth of two rigid gears on parallel shafts, as a spring and a damper along their normal. The teeth never part, and have no friction.
 * Let e point from the centre of gear 1 to the contact, and t = ẑ × e. With the gears' displacements u and right-handed turns θ, the
 * normal and the compression of the teeth are
 *
 * <pre>
 * n = sin α·e + s·cos α·(cos β·t + sin β·ẑ)
 * δ = n·(u₁ − u₂) + (e × n)·(r₁·θ₁ + r₂·θ₂)
 * </pre>
 *
 * This follows from the motion of each gear's point at the contact. For a spur pair it is the model of Rao, Shiau and Chang (1998).
 *
 * @param firstRadius the pitch radius r₁, in m
 * @param secondRadius the pitch radius r₂, in m; negative for an internal gear
 * @param direction the angle of e from x towards y, in rad
 * @param pressureAngle the normal pressure angle α, in rad
 * @param helixAngle β, in rad; positive if gear 1 is left-handed
 * @param flank s: +1 if gear 1 drives and turns from x towards y, and −1 if one of the two is reversed
 */
public record GearMesh(
        Station first,
        double firstRadius,
        Station second,
        double secondRadius,
        double direction,
        double pressureAngle,
        double helixAngle,
        int flank) {
    /** The mesh as a link, with a stiffness in N/m and a damping in N·s/m. */
    public Link link(String name, Origin origin, double stiffness, double damping) {
        return Link.scalar(name, origin, first, along(firstRadius), second, along(-secondRadius), stiffness, damping);
    }

    /** The motion along n of a gear's point at lever·e from its centre. */
    private Map<Motion, Double> along(double lever) {
        double cos = Math.cos(direction);
        double sin = Math.sin(direction);
        double radial = Math.sin(pressureAngle);
        double tangential = flank * Math.cos(pressureAngle) * Math.cos(helixAngle);
        double axial = flank * Math.cos(pressureAngle) * Math.sin(helixAngle);
        return Map.of(
                Motion.X,
                radial * cos - tangential * sin,
                Motion.Y,
                radial * sin + tangential * cos,
                Motion.AXIAL,
                axial,
                Motion.TILT_X,
                -lever * axial * cos,
                Motion.TILT_Y,
                -lever * axial * sin,
                Motion.TWIST,
                lever * tangential);
    }
}
