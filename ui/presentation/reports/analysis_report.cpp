#include "ui/presentation/reports/analysis_report.h"

#include "ui/presentation/figures/abpm_plots.h"
#include "ui/presentation/figures/baroreflex_plots.h"
#include "ui/presentation/figures/cuff_figure.h"
#include "ui/presentation/figures/pulse_wave_plots.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/pulse_wave_formatter.h"

namespace sphygma::ui {
namespace {

/// Lays out the PDF report of a recording that belongs to no patient, with one section for each method.
class AnalysisReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AnalysisReport)

public:
    AnalysisReport(const RecordingAnalysis& results, const QString& source, records::PaperSize paper)
        : m_results(results),
          m_document({tr("Recording analysis"),
                      {},
                      source,
                      tr("From a file; not part of a patient record"),
                      results.origin == Origin::Simulated ? Formatter::simulatedNote() : QString(),
                      ReportDocument::makeFooter({})},
                     paper)
    {
        addSection(tr("Cuff pressure"), results.cuff, &AnalysisReport::addCuff);
        if (results.beats) addSection(tr("Heartbeats"), std::optional(results.beats->rates), &AnalysisReport::addRates);
        addSection(tr("Cuffless blood pressure and wave reflection"), results.cuffless, &AnalysisReport::addCuffless);
        addSection(tr("Baroreflex"), results.baroreflex, &AnalysisReport::addBaroreflex);
        if (results.oximetry) addOximetry(*results.oximetry);
    }

    const ReportDocument& document() const { return m_document; }

private:
    template <typename T>
    void addSection(const QString& title, const std::optional<Result<T>>& result, void (AnalysisReport::*add)(const T&))
    {
        if (!result) return;
        m_document.addHeading(title);
        if (*result)
            (this->*add)(**result);
        else
            m_document.addText(Formatter::formatMessage(result->error().message));
    }

    void addWarnings(const Warnings& warnings)
    {
        for (const QString& warning : Formatter::formatMessages(warnings))
            if (!std::exchange(m_printedWarnings[warning], true)) m_document.addText(warning, warningTextStyle);
    }

    void addCuff(const cuff::CuffAnalysis& analysis)
    {
        if (analysis.reading) {
            m_document.addText(tr("%1 mmHg").arg(Formatter::formatBloodPressure(analysis.reading->pressures)),
                               {22, QFont::Bold});
            addWarnings(analysis.reading->doubts);
        } else {
            m_document.addText(Formatter::formatMessage(analysis.reading.error().message));
        }
        addWarnings(analysis.warnings);
        if (analysis.reading) addFigures(m_document, 340, {makeCuffFigure(analysis, {}, cuff::RampAxis::Time)});
    }

    void addRates(const beats::VitalRates& rates)
    {
        m_document.addText(Formatter::joinItems(
            {tr("Heart rate %1 /min").arg(Formatter::number(rates.heart)),
             rates.breathing ? tr("respiratory rate %1 /min").arg(Formatter::number(*rates.breathing)) : QString(),
             tr("%n R peaks", nullptr, static_cast<int>(m_results.beats->beats.size())),
             tr("%n pulse waves", nullptr, static_cast<int>(m_results.beats->pulses.size()))}));
        addWarnings(m_results.beats->warnings);
    }

    void addCuffless(const cuffless::PressureSeries& course)
    {
        const cuffless::PressureEstimate typical = cuffless::medianEstimate(course.beats);
        addResultBox(
            m_document,
            {course.anchors.empty() ? tr("Uncalibrated estimate")
                                    : /*: Noun: the blood pressure estimated without a cuff. */ tr("Estimate"),
             tr("%1 mmHg").arg(PulseWaveFormatter::formatEstimate(typical)),
             {tr("Median of %n beats. Systolic ± %1 mmHg (2 SD)", nullptr, static_cast<int>(course.beats.size()))
                  .arg(Formatter::number(2 * typical.uncertainty)),
              tr("Cuff readings used for calibration: %1").arg(course.anchors.size())},
             tr("An estimate is not a measurement and is not classified.")});
        addWarnings(course.warnings);
        addFigures(m_document, 230,
                   {PulseWavePlots::makeTrendPlot(PulseTrend::Pressure, PulseWavePlots::toTrendPoints(course.beats))});
        if (const auto& beat = m_results.pulses->reflections.last)
            addFigures(m_document, 170, {PulseWavePlots::makeBeatPlot(*beat), PulseWavePlots::makeSpectrumPlot(*beat)});
        addLabeledValues(m_document, PulseWaveFormatter::formatMedians(course.beats, m_results.traits), 2);
    }

    void addBaroreflex(const baroreflex::BaroreflexAssessment& assessment)
    {
        for (const ResultText& index : BaroreflexFormatter::formatSensitivities(assessment, {}))
            addResultBox(m_document, index);
        addWarnings(assessment.warnings);
        if (assessment.response) addFigures(m_document, 180, {BaroreflexPlots::makeBprsaPlot(assessment, {})});
        addLabeledValues(m_document, BaroreflexFormatter::formatHrv(assessment), 3);
        m_document.addSpace(4);
        m_document.addText(BaroreflexFormatter::describeDataQuality(assessment) + u' ' +
                               BaroreflexFormatter::describeParameters(assessment),
                           noteTextStyle);
    }

    void addOximetry(const ReplayedNight& night)
    {
        const trigger::TriggerSignal signal = night.plan.choice.signal;
        const trigger::NightLog& log = night.replay.log;
        m_document.addHeading(NightFormatter::displayName(signal));
        m_document.addText(tr("Cuff readings that would have been triggered: %1").arg(log.triggers.size()));
        m_document.addText(NightFormatter::describePlan(night.plan), noteTextStyle);
        //: %1 gives the mean and standard deviation of the trigger signal.
        m_document.addText(tr("Baseline: %1.").arg(NightFormatter::describeBaseline(signal, log.baseline)),
                           noteTextStyle);
        addWarnings(night.replay.warnings);
        if (const auto flaw = log.baseline.unusableReason()) addWarnings({*flaw});
        addFigures(m_document, 230, {AbpmPlots::makeSignalTimeline(signal, log)});
        if (const auto oximetry = trigger::analyseOximetry(log.trace)) {
            addLabeledValues(m_document, NightFormatter::formatOximetry(*oximetry), 2);
            m_document.addSpace(4);
            m_document.addText(NightFormatter::desaturationDefinition(), noteTextStyle);
        }
    }

    const RecordingAnalysis& m_results;
    ReportDocument m_document;
    std::map<QString, bool> m_printedWarnings;
};

} // namespace

ReportDocument layOutAnalysisReport(const RecordingAnalysis& results, const QString& source, records::PaperSize paper)
{
    return AnalysisReport(results, source, paper).document();
}

} // namespace sphygma::ui
