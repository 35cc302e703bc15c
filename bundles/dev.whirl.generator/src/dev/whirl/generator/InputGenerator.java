package dev.whirl.generator;

import dev.whirl.dsl.Words;
import dev.whirl.input.Analysis;
import dev.whirl.input.Blade;
import dev.whirl.input.Code;
import dev.whirl.input.Disturbance;
import dev.whirl.input.Element;
import dev.whirl.input.IsotropicMaterial;
import dev.whirl.input.Laminate;
import dev.whirl.input.Machine;
import dev.whirl.input.Origin;
import dev.whirl.input.SolverInput;
import dev.whirl.input.SpeedProfile;
import dev.whirl.input.SpeedRange;
import dev.whirl.input.WallMaterial;
import dev.whirl.model.AcceptanceAnalysis;
import dev.whirl.model.Bending;
import dev.whirl.model.CampbellAnalysis;
import dev.whirl.model.CriticalSpeedMap;
import dev.whirl.model.Declaration;
import dev.whirl.model.Design;
import dev.whirl.model.Displacement;
import dev.whirl.model.EmulationAnalysis;
import dev.whirl.model.Impulse;
import dev.whirl.model.ModalAnalysis;
import dev.whirl.model.ModeQuery;
import dev.whirl.model.ResponseAnalysis;
import dev.whirl.model.SpeedSweep;
import dev.whirl.model.StabilityAnalysis;
import dev.whirl.model.StaticAnalysis;
import dev.whirl.model.StrengthAnalysis;
import dev.whirl.model.TorsionalAnalysis;
import dev.whirl.model.TransientAnalysis;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;

/** Builds the solver input of a design: its own machines, the imported ones that it analyses, and its analyses. */
final class InputGenerator {
    private static final double STANDARD_GRAVITY = 9.80665;
    private static final int ROTOR_MODES = 8;
    private static final int BLADE_MODES = 6;
    private static final int FEW_MODES = 4;
    private static final int MAP_POINTS = 31;
    private static final int CAMPBELL_POINTS = 101;
    private static final int STABILITY_POINTS = 51;
    private static final int RESPONSE_POINTS = 401;

    private static final double TRANSIENT_ACCURACY = 0.002;

    private final Context context;
    private final MaterialGenerator materials;

    InputGenerator(Context context) {
        this.context = context;
        materials = new MaterialGenerator(context);
    }

    SolverInput generate(Design design) {
        return generate(design.getDeclarations());
    }

    /** That of some declarations, and of what their analyses need. */
    SolverInput generate(List<? extends Declaration> declarations) {
        Set<dev.whirl.model.Machine> machines =
                new LinkedHashSet<>(EcoreUtil2.typeSelect(declarations, dev.whirl.model.Machine.class));
        Set<dev.whirl.model.Hardware> boards =
                new LinkedHashSet<>(EcoreUtil2.typeSelect(declarations, dev.whirl.model.Hardware.class));
        List<Analysis> analyses = new ArrayList<>();
        for (dev.whirl.model.Analysis analysis : EcoreUtil2.typeSelect(declarations, dev.whirl.model.Analysis.class)) {
            if (analysis instanceof EmulationAnalysis emulation && Context.isKnown(emulation.getHardware())) {
                boards.add(emulation.getHardware());
            }
            if (Context.isKnown(analysis.getSubject())
                    && !(analysis instanceof EmulationAnalysis run && !Context.isKnown(run.getHardware()))) {
                machines.add(analysis.getSubject());
                analyses.add(analysis(analysis));
            }
        }
        return new SolverInput(
                SolverInput.FORMAT,
                context.units(),
                machines.stream().map(this::machine).toList(),
                analyses,
                boards.stream().map(new HardwareGenerator(context)::hardware).toList());
    }

    /** The materials that a design declares, used or not. */
    List<Element> materialsOf(Design design) {
        List<Element> all = new ArrayList<>();
        for (Declaration declaration : design.getDeclarations()) {
            if (declaration instanceof dev.whirl.model.WallMaterial material) {
                all.add(materials.wall(material, material));
            } else if (declaration instanceof dev.whirl.model.Lamina lamina) {
                all.add(materials.lamina(lamina));
            }
        }
        return all;
    }

    private Machine machine(dev.whirl.model.Machine machine) {
        if (machine instanceof dev.whirl.model.Rotor rotor) {
            return new RotorGenerator(context, materials).rotor(rotor);
        }
        dev.whirl.model.Blade blade = (dev.whirl.model.Blade) machine;
        Blade.Profile profile = blade.getDiameter() != null
                ? new Blade.Round(context.taper(blade.getDiameter()))
                : new Blade.Rectangular(context.taper(blade.getWidth()), context.taper(blade.getThickness()));
        WallMaterial material = materials.wall(blade.getMaterial(), blade);
        if (material instanceof Laminate) {
            context.error(
                    blade,
                    "material",
                    Code.WRONG_SUBJECT,
                    "a blade is made of a material or a grading, but '" + material.name() + "' is a stack");
        }
        return new Blade(
                Context.name(blade),
                context.origin(blade),
                context.si(blade.getLength()),
                context.si(blade.getHubRadius(), 0),
                profile,
                material instanceof IsotropicMaterial isotropic ? isotropic : materials.material(null, blade),
                context.si(blade.getTipMass(), 0));
    }

    private Analysis analysis(dev.whirl.model.Analysis analysis) {
        String name = Context.name(analysis);
        Origin origin = context.origin(analysis);
        String subject = Context.name(analysis.getSubject());
        if (analysis instanceof StaticAnalysis sag) {
            return new Analysis.Static(name, origin, subject, context.si(sag.getGravity(), STANDARD_GRAVITY));
        }
        if (analysis instanceof ModalAnalysis modal) {
            return new Analysis.Modal(name, origin, subject, context.si(modal.getSpeed(), 0), modes(modal));
        }
        if (analysis instanceof CampbellAnalysis campbell) {
            return new Analysis.Campbell(
                    name,
                    origin,
                    subject,
                    range(campbell, CAMPBELL_POINTS),
                    modes(campbell),
                    context.count(campbell.getOrders()));
        }
        if (analysis instanceof StabilityAnalysis stability) {
            return new Analysis.Stability(name, origin, subject, range(stability, STABILITY_POINTS));
        }
        if (analysis instanceof EmulationAnalysis emulation) {
            return new Analysis.Emulation(
                    name,
                    origin,
                    subject,
                    Context.name(emulation.getHardware()),
                    run(emulation, name, origin, subject),
                    new HardwareGenerator(context).faults(emulation));
        }
        if (analysis instanceof TransientAnalysis run) {
            return run(run, name, origin, subject);
        }
        if (analysis instanceof StrengthAnalysis strength) {
            return new Analysis.Strength(
                    name,
                    origin,
                    subject,
                    strength.getTo() == null
                            ? SpeedRange.single(context.si(strength.getSpeed(), 0))
                            : range(strength, STABILITY_POINTS),
                    context.si(strength.getTorque(), 0),
                    context.si(strength.getTorqueFrom(), 0),
                    context.optional(strength.getTorqueTo()),
                    context.si(strength.getGravity(), 0));
        }
        if (analysis instanceof TorsionalAnalysis torsional) {
            return new Analysis.Torsional(name, origin, subject, context.count(torsional.getModes(), FEW_MODES));
        }
        if (analysis instanceof CriticalSpeedMap map) {
            return new Analysis.CriticalSpeedMap(
                    name,
                    origin,
                    subject,
                    context.si(map.getFrom(), 1e6),
                    context.si(map.getTo(), 1e11),
                    context.count(map.getPoints(), MAP_POINTS),
                    context.count(map.getModes(), FEW_MODES));
        }
        if (analysis instanceof AcceptanceAnalysis check) {
            double highest = context.si(check.getMaxSpeed());
            return new Analysis.Acceptance(
                    name,
                    origin,
                    subject,
                    context.si(check.getMinSpeed(), highest),
                    highest,
                    context.si(check.getCrossCoupling(), 0),
                    context.optional(check.getCrossCouplingAt()),
                    context.optional(check.getGasDensity()));
        }
        ResponseAnalysis response = (ResponseAnalysis) analysis;
        return new Analysis.Response(
                name,
                origin,
                subject,
                response.getSpeed() != null
                        ? SpeedRange.single(context.si(response.getSpeed()))
                        : range(response, RESPONSE_POINTS));
    }

    private Analysis.Transient run(TransientAnalysis run, String name, Origin origin, String subject) {
        double duration = context.si(run.getDuration(), context.si(run.getRamp()));
        double speed = context.si(run.getSpeed());
        SpeedProfile speeds = run.getSpeed() != null
                ? new SpeedProfile(speed, speed, 0, duration)
                : new SpeedProfile(
                        context.si(run.getFrom(), 0),
                        context.si(run.getTo()),
                        context.si(run.getRamp(), duration),
                        duration);
        return new Analysis.Transient(
                name,
                origin,
                subject,
                speeds,
                context.si(run.getGravity(), 0),
                context.si(run.getAccuracy(), TRANSIENT_ACCURACY),
                context.optional(run.getStep()),
                context.count(run.getModes(), ROTOR_MODES),
                run.getDisturbances().stream().map(this::disturbance).toList());
    }

    private Disturbance disturbance(dev.whirl.model.Disturbance source) {
        String name = Objects.requireNonNullElse(source.getName(), Words.kind(source.eClass()));
        double position = context.si(source.getPosition());
        if (source instanceof Impulse impulse) {
            return new Disturbance.Impulse(
                    name,
                    context.origin(source),
                    position,
                    context.si(impulse.getTime(), 0),
                    context.si(impulse.getX(), 0),
                    context.si(impulse.getY(), 0));
        }
        Displacement held = (Displacement) source;
        return new Disturbance.Displacement(
                name, context.origin(source), position, context.si(held.getX(), 0), context.si(held.getY(), 0));
    }

    private SpeedRange range(SpeedSweep sweep, int points) {
        return new SpeedRange(
                context.si(sweep.getFrom(), 0), context.si(sweep.getTo()), context.count(sweep.getPoints(), points));
    }

    private Analysis.ModeChoice modes(ModeQuery query) {
        boolean blade = query.getSubject() instanceof dev.whirl.model.Blade;
        Integer terms = context.count(query.getTerms());
        Blade.Bending bending = query.getBending() == Bending.BOTH
                ? null
                : Blade.Bending.valueOf(query.getBending().name());
        int usual = blade
                ? Math.max(1, Math.min(BLADE_MODES, Objects.requireNonNullElse(terms, BLADE_MODES)))
                : ROTOR_MODES;
        return new Analysis.ModeChoice(
                context.count(query.getModes(), usual),
                Analysis.Frame.valueOf(query.getFrame().name()),
                bending,
                terms);
    }
}
