#include "core/signal/statistics.h"
#include "ui/cli/common/records_command.h"
#include "ui/cli/cuffless/pulse_report.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

/// A pulse's own values, and its pressure if there is a calibration.
struct PulseRow {
    const reflection::Pulse* pulse;
    cuffless::Velocities velocities;
    const cuffless::BeatPressure* pressure;
};

std::vector<PulseRow> rowsOf(const cuffless::Observation& seen, const cuffless::Prior& prior,
                             std::span<const cuffless::BeatPressure> pressures)
{
    cuffless::State state;
    state.delayed = seen.delayed;
    std::vector<PulseRow> rows;
    rows.reserve(seen.reflections.pulses.size());
    for (const reflection::Pulse& pulse : seen.reflections.pulses) {
        state.systolicTransit = pulse.systolicTransit;
        state.ecgFreeTransit = pulse.ecgFreeTransit;
        rows.push_back({&pulse, velocitiesOf(state, cuffless::Timing::Systolic, prior), {}});
    }
    for (const cuffless::BeatPressure& beat : pressures)
        rows.at(beat.state.pulse).pressure = &beat;
    return rows;
}

void addPulseColumns(Report& report, std::span<const PulseRow> rows, const clinical::Traits& traits, Detail detail)
{
    using Row = const PulseRow&;
    const auto add = [&](const char* key, int decimals, const std::function<double(Row)>& valueOf) {
        const Series values = seriesOf(rows, valueOf);
        if (detail == Detail::EachBeat) report.json[key] = rounded(values, decimals);
        const double usual = median(known(values));
        report.json["median"][key] = rounded(usual, decimals);
        if (!std::isnan(usual)) report.text += fmt::format("  {:28} {:.{}f}\n", key, usual, std::max(decimals - 1, 0));
    };
    const auto ofPressure = [](double (*valueOf)(const cuffless::BeatPressure&)) {
        return [valueOf](Row row) { return row.pressure ? valueOf(*row.pressure) : missing; };
    };
    const auto velocityOf = [](Row row) {
        return std::isnan(row.pulse->systolicTransit) ? row.velocities.pulseWave : row.velocities.raw;
    };
    const auto elasticityOf = [](Row row) { return cuffless::elasticityAt(row.velocities.pulseWave); };
    add("q", 3, [](Row row) { return row.pulse->q; });
    add("cut_hz", 2, [](Row row) { return row.pulse->cut; });
    add("systolic_transit_ms", 1, [](Row row) { return row.pulse->systolicTransit; });
    add("diastolic_transit_ms", 1, [](Row row) { return row.pulse->diastolicTransit; });
    add("ecg_free_transit_ms", 1, [](Row row) { return row.pulse->ecgFreeTransit; });
    add("pep_ms", 1, [](Row row) { return row.velocities.preEjection; });
    add("pwv_m_s", 2, velocityOf);
    add("ecg_free_pwv_m_s", 2, [](Row row) { return row.velocities.pulseWave; });
    add("reflection_index_percent", 1, [](Row row) { return 100 * row.pulse->reflectionIndex; });
    add("stiffness_index_m_s", 2,
        [&traits](Row row) { return cuffless::stiffnessIndexOf(row.pulse->ecgFreeTransit, traits); });
    add("elasticity_mmHg", 0, elasticityOf);
    add("compliance_percent_per_mmHg", 3, [elasticityOf](Row row) { return 100 / elasticityOf(row); });
    add("systolic", 1, ofPressure([](const cuffless::BeatPressure& beat) { return beat.estimate.systolic; }));
    add("diastolic", 1, ofPressure([](const cuffless::BeatPressure& beat) { return beat.estimate.diastolic; }));
    add("uncertainty", 1, ofPressure([](const cuffless::BeatPressure& beat) { return beat.estimate.uncertainty; }));
    add("pulse_pressure", 1, ofPressure([](const cuffless::BeatPressure& beat) { return beat.pulsePressure(); }));
    add("central_systolic", 1, ofPressure([](const cuffless::BeatPressure& beat) { return beat.centralSystolic(); }));
}

} // namespace

Report reflectionOf(const cuffless::Observation& seen, const cuffless::Setting& setting, cuffless::Options options,
                    Detail detail)
{
    const std::vector<reflection::Pulse>& pulses = seen.reflections.pulses;
    if (pulses.empty())
        return {"", Json::object(), seen.warnings,
                Error{ErrorKind::NoBeats, Message::tr("There is no whole, undisturbed pulse. Check the sensor.")}};
    options.method = cuffless::Method::Reflection;
    const bool calibrated = !setting.calibrations.empty();
    const auto course = calibrated ? std::optional(courseOf(seen, setting, options)) : std::nullopt;
    if (course && !*course) return {"", Json::object(), seen.warnings, course->error()};
    const auto pressures = calibrated ? std::span((*course)->beats) : std::span<const cuffless::BeatPressure>();
    const cuffless::Prior prior = priorFor(setting.subject, setting.references);

    const auto activated = std::ranges::count_if(pulses, &reflection::Pulse::activated);
    Report report{fmt::format("  {} pulses, {} with autonomic activation{}. The medians{}:\n", pulses.size(), activated,
                              seen.origin == Origin::Simulated ? "  [simulated]" : "",
                              calibrated ? ", with the pressures as estimates" : ""),
                  {{"pulses", pulses.size()},
                   {"activated_pulses", activated},
                   {"simulated", seen.origin == Origin::Simulated},
                   {"posture", jsonOf(setting.subject.posture)},
                   {"length_cm", rounded(prior.path, 1)}},
                  calibrated ? (*course)->warnings : seen.warnings};
    report.json = withRoomFor(32, std::move(report.json));
    if (detail == Detail::EachBeat) {
        report.json["t_s"] = rounded(seriesOf(pulses, std::mem_fn(&reflection::Pulse::foot)), 4);
        Json& each = report.json["activated"];
        for (const reflection::Pulse& pulse : pulses)
            each.push_back(pulse.activated);
    }
    addPulseColumns(report, rowsOf(seen, prior, pressures), setting.subject.person.traits, detail);
    report.json["rhythm"] = jsonOf(rhythmOf(pressures));
    if (!calibrated)
        std::ranges::copy(notesOnVelocities(seen, setting.subject, prior), std::back_inserter(report.warnings));
    return report;
}

} // namespace sphygma::cli
