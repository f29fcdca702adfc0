#include "core/signal/statistics.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/cuffless/pulse_report.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

/// The values measured on one pulse, and its estimated pressure if there is a calibration.
struct PulseRow {
    const reflection::CorrectedPulse* pulse;
    cuffless::Velocities velocities;
    const cuffless::BeatPressure* pressure;
};

std::vector<PulseRow> makePulseRows(const cuffless::RecordingFeatures& observation, const cuffless::Prior& prior,
                                    std::span<const cuffless::BeatPressure> pressures)
{
    cuffless::BeatFeatures state;
    state.delayed = observation.delayed;
    std::vector<PulseRow> rows;
    rows.reserve(observation.reflections.pulses.size());
    for (const reflection::CorrectedPulse& pulse : observation.reflections.pulses) {
        state.systolicTransit = pulse.systolicTransit;
        state.ecgFreeTransit = pulse.ecgFreeTransit;
        rows.push_back({&pulse, computeVelocities(state, cuffless::PulseTiming::Systolic, prior), {}});
    }
    for (const cuffless::BeatPressure& beat : pressures)
        rows.at(beat.state.pulse).pressure = &beat;
    return rows;
}

void addPulseColumns(Report& report, std::span<const PulseRow> rows, const clinical::PatientTraits& traits,
                     Detail detail)
{
    using Row = const PulseRow&;
    const auto add = [&](const char* key, int decimals, const std::function<double(Row)>& getValue) {
        const Series values = toSeries(rows, getValue);
        if (detail == Detail::EachBeat) report.json[key] = rounded(values, decimals);
        const double medianValue = median(withoutMissing(values));
        report.json["median"][key] = rounded(medianValue, decimals);
        if (!std::isnan(medianValue))
            report.text += fmt::format("  {:28} {:.{}f}\n", key, medianValue, std::max(decimals - 1, 0));
    };
    const auto pressureColumn = [](double (*valueOf)(const cuffless::BeatPressure&)) {
        return [valueOf](Row row) { return row.pressure ? valueOf(*row.pressure) : missing; };
    };
    const auto velocity = [](Row row) {
        return std::isnan(row.pulse->systolicTransit) ? row.velocities.pulseWave : row.velocities.raw;
    };
    const auto elasticity = [](Row row) { return cuffless::elasticityAt(row.velocities.pulseWave); };
    add("q", 3, [](Row row) { return row.pulse->q; });
    add("cut_hz", 2, [](Row row) { return row.pulse->cut; });
    add("systolic_transit_ms", 1, [](Row row) { return row.pulse->systolicTransit; });
    add("diastolic_transit_ms", 1, [](Row row) { return row.pulse->diastolicTransit; });
    add("ecg_free_transit_ms", 1, [](Row row) { return row.pulse->ecgFreeTransit; });
    add("pep_ms", 1, [](Row row) { return row.velocities.preEjection; });
    add("pwv_m_s", 2, velocity);
    add("ecg_free_pwv_m_s", 2, [](Row row) { return row.velocities.pulseWave; });
    add("reflection_index_percent", 1, [](Row row) { return 100 * row.pulse->reflectionIndex; });
    add("stiffness_index_m_s", 2,
        [&traits](Row row) { return cuffless::computeStiffnessIndex(row.pulse->ecgFreeTransit, traits); });
    add("elasticity_mmHg", 0, elasticity);
    add("compliance_percent_per_mmHg", 3, [elasticity](Row row) { return 100 / elasticity(row); });
    add("systolic", 1, pressureColumn([](const cuffless::BeatPressure& beat) { return beat.estimate.systolic; }));
    add("diastolic", 1, pressureColumn([](const cuffless::BeatPressure& beat) { return beat.estimate.diastolic; }));
    add("uncertainty", 1, pressureColumn([](const cuffless::BeatPressure& beat) { return beat.estimate.uncertainty; }));
    add("pulse_pressure", 1, pressureColumn([](const cuffless::BeatPressure& beat) { return beat.pulsePressure(); }));
    add("central_systolic", 1,
        pressureColumn([](const cuffless::BeatPressure& beat) { return beat.centralSystolic(); }));
}

} // namespace

Report makeReflectionReport(const cuffless::RecordingFeatures& observation, const cuffless::EstimationContext& setting,
                            cuffless::CufflessOptions options, Detail detail)
{
    const std::vector<reflection::CorrectedPulse>& pulses = observation.reflections.pulses;
    if (pulses.empty())
        return {"", Json::object(), observation.warnings,
                Error{ErrorKind::NoBeats,
                      Message::tr("No complete, artefact-free pulse wave was detected. Check the sensor.")}};
    options.method = cuffless::CufflessMethod::Reflection;
    const bool calibrated = !setting.calibrations.empty();
    const auto series = calibrated ? std::optional(estimatePressures(observation, setting, options)) : std::nullopt;
    if (series && !*series) return {"", Json::object(), observation.warnings, series->error()};
    const auto pressures = calibrated ? std::span((*series)->beats) : std::span<const cuffless::BeatPressure>();
    const cuffless::Prior prior = computePrior(setting.subject, setting.references);

    const auto activated = std::ranges::count_if(pulses, &reflection::CorrectedPulse::activated);
    Report report{fmt::format("  {} pulses, {} with autonomic activation{}. The medians{}:\n", pulses.size(), activated,
                              observation.origin == Origin::Simulated ? "  [simulated]" : "",
                              calibrated ? ", with the pressures as estimates" : ""),
                  {{"pulses", pulses.size()},
                   {"activated_pulses", activated},
                   {"simulated", observation.origin == Origin::Simulated},
                   {"posture", toJsonOrNull(setting.subject.posture)},
                   {"length_cm", rounded(prior.path, 1)}},
                  calibrated ? (*series)->warnings : observation.warnings};
    report.json = withCapacity(32, std::move(report.json));
    if (detail == Detail::EachBeat) {
        report.json["t_s"] = rounded(toSeries(pulses, std::mem_fn(&reflection::CorrectedPulse::foot)), 4);
        Json& each = report.json["activated"];
        for (const reflection::CorrectedPulse& pulse : pulses)
            each.push_back(pulse.activated);
    }
    addPulseColumns(report, makePulseRows(observation, prior, pressures), setting.subject.person.traits, detail);
    report.json["rhythm"] = pressureRhythmToJson(findPressureOscillation(pressures));
    if (!calibrated)
        std::ranges::copy(makeVelocityWarnings(observation, setting.subject, prior),
                          std::back_inserter(report.warnings));
    return report;
}

} // namespace sphygma::cli
