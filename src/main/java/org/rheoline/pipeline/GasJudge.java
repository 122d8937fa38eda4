package org.rheoline.pipeline;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.rheoline.material.Gas;
import org.rheoline.method.Notice;
import org.rheoline.method.NoticeCode;
import org.rheoline.method.Trace;
import org.rheoline.method.pneumatic.SaltationMethod;
import org.rheoline.units.Measure;
import org.rheoline.units.Si;

/** Gives a marched conveying line its working and its notices. Used once. */
final class GasJudge {
    /** Over a larger share of the absolute pressure, a gas's expansion matters. */
    private static final double SMALL_DROP = 0.1;

    /** Above this share of the choking velocity the gas cools, and the flow is no longer isothermal. */
    private static final double FAST = 0.5;

    /** Above this pressure a real gas is some per cent off the ideal one. */
    private static final double IDEAL = 20 * Si.ATMOSPHERE;

    private final GasRun run;
    private final GasCase duty;
    private final Trace trace;

    GasJudge(GasRun run, Trace trace) {
        this.trace = trace;
        this.run = run;
        this.duty = run.duty();
    }

    GasSolution solution() {
        trace.part("At the pick-up");
        showInlet();
        trace.part("Steady flow at the pick-up's density")
                .by(duty.methods().method().info());
        duty.methods()
                .method()
                .prepare(duty.in(duty.pipes().get(0), run.gasFlow()))
                .explain(duty.gas().density(run.inlet().pressure()), trace);
        showSum();
        run.closestToSaltation().ifPresent(this::judgeSaltation);
        if (run.loading() > GasRun.DILUTE) {
            trace.notice(Notice.critical(
                    NoticeCode.DENSE_PHASE,
                    "The loading is {} kg of solids for each kg of gas. Above {=} the flow is no longer dilute, and the loss shown does not hold. Raise the gas flow or use a larger pipe.",
                    Measure.NUMBER.of(run.loading()),
                    Measure.NUMBER.of(GasRun.DILUTE)));
        }
        judgeGas();
        run.legs().stream()
                .filter(leg ->
                        leg.element() instanceof Pipe pipe && leg.start().pressure() - Si.ATMOSPHERE > pipe.rating())
                .findFirst()
                .ifPresent(leg -> trace.notice(Notice.critical(
                        NoticeCode.OVERPRESSURE,
                        "The pressure reaches {}, above the rating of {}. Use a stronger or larger pipe.",
                        Measure.GAUGE_PRESSURE.of(leg.start().pressure()),
                        Measure.PRESSURE.of(((Pipe) leg.element()).rating()))));
        return new GasSolution(run, trace.notices(), trace.steps());
    }

    private void showInlet() {
        Gas gas = duty.gas();
        double pressure = run.inlet().pressure();
        trace.let("G_g", Measure.MASS_FLOW, run.gasFlow())
                .let("G_s", Measure.MASS_FLOW, duty.grains().massFlow())
                .let("D", Measure.BORE, duty.inlet().diameter())
                .let("ρ_g", Measure.GAS_DENSITY, gas.density(pressure));
        if (gas.expands()) {
            trace.found(
                    "Pressure at the pick-up",
                    "p_1",
                    duty.knownAtInlet() ? "given" : "found by iteration, so that the line ends at the outlet pressure",
                    Measure.ABSOLUTE_PRESSURE,
                    pressure);
            trace.let("Z", Measure.NUMBER, gas.compressibility())
                    .let("R", Measure.NUMBER, gas.gasConstant())
                    .let("T", Measure.TEMPERATURE, gas.temperature());
            trace.step("Gas density at the pick-up", "ρ_g", "p_1/(Z·R·T)", Measure.GAS_DENSITY, gas.density(pressure));
        }
        trace.step("Cross-section", "A", "π·D²/4", Measure.AREA, duty.inlet().area());
        trace.step(
                "Gas velocity at the pick-up",
                "v_g",
                "G_g/(ρ_g·A)",
                Measure.VELOCITY,
                run.inlet().gasVelocity());
        trace.step("Loading", "μ", "G_s/G_g", Measure.NUMBER, run.loading());
    }

    private void showSum() {
        StringJoiner sum = new StringJoiner(" + ");
        // Nothing then changes along the pipe, and each loss is its gradient times the length.
        boolean uniform = duty.route().size() == 1
                && !duty.gas().expands()
                && !duty.methods().fromRest()
                && trace.knows("J_g");
        List<String> gradients = List.of("J_g", "J_e", "J_s", "J_c");
        trace.part("The whole route").let("L", Measure.LENGTH, duty.length());
        for (GasCause cause : GasCause.values()) {
            if (run.drop(cause) != 0) {
                String symbol = "Δp_" + (cause.place() + 1);
                if (uniform && cause.place() < gradients.size()) {
                    trace.step(
                            cause.label(),
                            symbol,
                            gradients.get(cause.place()) + "·L",
                            Measure.GAS_PRESSURE,
                            run.drop(cause));
                } else {
                    trace.found(
                            cause.label(), symbol, "integrated along the route", Measure.GAS_PRESSURE, run.drop(cause));
                }
                sum.add(symbol);
            }
        }
        trace.by(null).step("Pressure drop", "Δp", sum.toString(), Measure.GAS_PRESSURE, run.pressureDrop());
        GasSolution result = new GasSolution(run, List.of(), List.of());
        trace.let("T", Measure.TEMPERATURE, duty.gas().temperature())
                .let("κ", Measure.NUMBER, duty.gas().heatRatio())
                .step(
                        "Ideal blower power",
                        "P",
                        duty.gas().expands() ? "G_g·Z·R·T·((p_1/(p_1 − Δp))^((κ − 1)/κ) − 1)·κ/(κ − 1)" : "G_g·Δp/ρ_g",
                        Measure.POWER,
                        result.power());
        result.specificEnergy()
                .ifPresent(energy -> trace.step("Specific energy", "E", "P/(G_s·L)", Measure.SPECIFIC_ENERGY, energy));
    }

    private void judgeSaltation(GasRun.Leg leg) {
        SaltationMethod method = duty.methods().saltation();
        double limit = run.saltation(
                leg,
                method,
                trace.part("Saltation: " + leg.element().title(run.legs().indexOf(leg)) + ", at its slowest point")
                        .by(method.info()));
        double velocity = leg.slowest().gasVelocity();
        int index = run.legs().indexOf(leg);
        trace.by(null)
                .let("v_g", Measure.VELOCITY, velocity)
                .let("v_s", Measure.VELOCITY, limit)
                .step("Margin over saltation", "M", "v_g/v_s", Measure.NUMBER, velocity / limit);
        UnaryOperator<Notice> place =
                notice -> duty.pipes().size() > 1 ? notice.at(leg.element().title(index)) : notice;
        String basis = "the saltation velocity, {} (" + method.label() + "). ";
        if (velocity < limit) {
            trace.notice(place.apply(Notice.critical(
                    NoticeCode.BELOW_SALTATION_VELOCITY,
                    "{} is below " + basis
                            + "The solids will drop out and may block the line. Raise the gas flow or use a smaller pipe.",
                    Measure.VELOCITY.of(velocity),
                    Measure.VELOCITY.of(limit))));
        } else if (velocity < duty.margin() * limit) {
            trace.notice(place.apply(Notice.warning(
                    NoticeCode.LOW_MARGIN,
                    "{} is only {} times " + basis
                            + "The design margin of {=} needs {}. Raise the gas flow or use a smaller pipe.",
                    Measure.VELOCITY.of(velocity),
                    Measure.NUMBER.of(velocity / limit),
                    Measure.VELOCITY.of(limit),
                    Measure.NUMBER.of(duty.margin()),
                    Measure.VELOCITY.of(duty.margin() * limit))));
        }
    }

    private void judgeGas() {
        Gas gas = duty.gas();
        double fastest = run.legs().stream()
                .mapToDouble(leg -> leg.end().gasVelocity())
                .max()
                .orElseThrow();
        if (!gas.expands() && run.pressureDrop() > SMALL_DROP * duty.pressure()) {
            trace.notice(Notice.warning(
                    NoticeCode.OUTSIDE_RANGE,
                    "The pressure drop is {} of the absolute pressure, and a constant density holds only up to {=}. Let the gas expand.",
                    Measure.SHARE.of(run.pressureDrop() / duty.pressure()),
                    Measure.SHARE.of(SMALL_DROP)));
        }
        if (fastest > FAST * Math.sqrt(gas.soundSquared())) {
            trace.notice(Notice.warning(
                    NoticeCode.OUTSIDE_RANGE,
                    "The gas reaches {}, and chokes at {}. So fast a flow is not isothermal, and wears the pipe. Step up the bore.",
                    Measure.VELOCITY.of(fastest),
                    Measure.VELOCITY.of(Math.sqrt(gas.soundSquared()))));
        } else if (duty.grains().massFlow() > 0 && fastest > 2 * run.inlet().gasVelocity()) {
            trace.notice(Notice.warning(
                    NoticeCode.GAS_SPEEDS_UP,
                    "The gas speeds up from {} to {}, which wears the bends, breaks the solids and wastes power. Step up the bore.",
                    Measure.VELOCITY.of(run.inlet().gasVelocity()),
                    Measure.VELOCITY.of(fastest)));
        }
        if (gas.expands() && gas.compressibility() == 1 && run.inlet().pressure() > IDEAL) {
            trace.notice(Notice.warning(
                    NoticeCode.ESTIMATED_INPUT,
                    "At {} the gas is taken as ideal. Give its compressibility factor.",
                    Measure.ABSOLUTE_PRESSURE.of(run.inlet().pressure())));
        }
    }
}
