package glint.sweep;

import glint.api.BadInput;
import glint.columns.ParameterValue;
import glint.columns.SolverTrace;
import glint.text.Quantities;
import java.util.Optional;
import java.util.stream.Stream;

/** The direction of the source for each trace, from the solver's parameters or from the user. */
final class Incidences {
    private final Optional<String> theta;
    private final Optional<String> phi;
    private final double[] given;

    Incidences(Parameters parameters, Choices choices) {
        theta = parameters.theta().filter(parameters::isIncidence);
        phi = parameters.phi().filter(parameters::isIncidence);
        given = choices.get(Option.INCIDENCE).stream()
                .flatMap(text -> Stream.of(text.split(",", -1)))
                .mapToDouble(text -> Quantities.degrees(Option.INCIDENCE.key(), text))
                .toArray();
        if (given.length > 2 || (given.length > 0 && Math.abs(given[0]) >= 90)) {
            throw BadInput.at(
                    Option.INCIDENCE.key(),
                    "the incidence is theta, below 90°, or theta and phi; write it as "
                            + Option.INCIDENCE.given("30, 90"));
        }
    }

    double thetaDeg(SolverTrace trace) {
        return angle(trace, theta, 0);
    }

    double phiDeg(SolverTrace trace) {
        return angle(trace, phi, 1);
    }

    private double angle(SolverTrace trace, Optional<String> name, int index) {
        double degrees = index < given.length
                ? given[index]
                : name.map(trace.parameters()::get).map(ParameterValue::degrees).orElse(0.0);
        return Math.rint(degrees * 1e4) / 1e4 + 0.0;
    }
}
