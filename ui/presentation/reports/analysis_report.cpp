#include "ui/presentation/reports/analysis_report.h"

#include "ui/presentation/figures/cuff_figure.h"
#include "ui/presentation/figures/night_figures.h"
#include "ui/presentation/figures/pulse_figures.h"
#include "ui/presentation/figures/reflex_figures.h"
#include "ui/presentation/reports/report_parts.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/pulse_wording.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {
namespace {

class AnalysisReport {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::AnalysisReport)

public:
    AnalysisReport(const WholeAnalysis& whole, const QString& source, records::Paper paper)
        : m_whole(whole),
          m_document({tr("Analysis of a recording"),
                      {},
                      source,
                      tr("From a file, and in no patient's record"),
                      whole.origin == Origin::Simulated ? Wording::simulatedNote() : QString(),
                      Document::footerOf({})},
                     paper)
    {
        addSection(tr("Cuff pressure"), whole.cuff, &AnalysisReport::addCuff);
        if (whole.beats) addSection(tr("Beats"), std::optional(whole.beats->rates), &AnalysisReport::addRates);
        addSection(tr("Pressure without a cuff, and the reflected wave"), whole.cuffless, &AnalysisReport::addCuffless);
        addSection(tr("Baroreflex"), whole.baroreflex, &AnalysisReport::addBaroreflex);
        if (whole.oximetry) addOximetry(*whole.oximetry);
    }

    const Document& document() const { return m_document; }

private:
    template <typename T>
    void addSection(const QString& title, const std::optional<Result<T>>& result, void (AnalysisReport::*add)(const T&))
    {
        if (!result) return;
        m_document.addHeading(title);
        if (*result)
            (this->*add)(**result);
        else
            m_document.addText(Wording::of(result->error().message));
    }

    void addNotes(const Warnings& warnings)
    {
        for (const QString& warning : Wording::of(warnings))
            if (!std::exchange(m_said[warning], true)) m_document.addText(warning, cautionary);
    }

    void addCuff(const cuff::Analysis& analysis)
    {
        if (analysis.reading) {
            m_document.addText(tr("%1 mmHg").arg(Wording::systolicOverDiastolic(analysis.reading->pressures)),
                               {22, QFont::Bold});
            addNotes(analysis.reading->doubts);
        } else {
            m_document.addText(Wording::of(analysis.reading.error().message));
        }
        addNotes(analysis.warnings);
        if (analysis.reading) addFigures(m_document, 340, {cuffFigure(analysis, {}, cuff::Axis::Time)});
    }

    void addRates(const beats::Rates& rates)
    {
        m_document.addText(Wording::row(
            {tr("Heart rate %1 /min").arg(Wording::number(rates.heart)),
             rates.breathing ? tr("breathing %1 /min").arg(Wording::number(*rates.breathing)) : QString(),
             tr("%1 R peaks").arg(m_whole.beats->beats.size()), tr("%1 pulses").arg(m_whole.beats->pulses.size())}));
        addNotes(m_whole.beats->warnings);
    }

    void addCuffless(const cuffless::Course& course)
    {
        const cuffless::Estimate usual = cuffless::usualEstimateOf(course.beats);
        addIndexBox(m_document,
                    {course.anchors.empty() ? tr("Estimate, uncalibrated") : tr("Estimate"),
                     tr("%1 mmHg").arg(PulseWording::of(usual)),
                     {tr("The median of %1 beats. Systolic ± %2 mmHg (two SD)")
                          .arg(QString::number(course.beats.size()), Wording::number(2 * usual.uncertainty)),
                      tr("Cuff readings for the calibration: %1").arg(course.anchors.size())},
                     tr("An estimate is no measurement, and has no category.")});
        addNotes(course.warnings);
        addFigures(m_document, 230,
                   {PulseFigures::trendOf(PulseTrend::Pressure, PulseFigures::pointsOf(course.beats))});
        if (const auto& beat = m_whole.pulses->reflections.last)
            addFigures(m_document, 170, {PulseFigures::beatOf(*beat), PulseFigures::spectrumOf(*beat)});
        addNamedFigures(m_document, PulseWording::figuresOf(course.beats, m_whole.traits), 2);
    }

    void addBaroreflex(const baroreflex::Assessment& found)
    {
        for (const IndexWords& index : ReflexWording::indicesOf(found, {}))
            addIndexBox(m_document, index);
        addNotes(found.warnings);
        if (found.response) addFigures(m_document, 180, {ReflexFigures::responseOf(found, {})});
        addNamedFigures(m_document, ReflexWording::variabilityOf(found), 3);
        m_document.addSpace(4);
        m_document.addText(ReflexWording::qualityOf(found) + u' ' + ReflexWording::parametersOf(found), noted);
    }

    void addOximetry(const ReplayedNight& night)
    {
        const trigger::Signal signal = night.plan.choice.signal;
        const trigger::Log& log = night.replay.log;
        m_document.addHeading(NightWording::of(signal));
        m_document.addText(tr("Cuff readings that it would have triggered: %1").arg(log.triggers.size()));
        m_document.addText(NightWording::ruleOf(night.plan), noted);
        m_document.addText(tr("Baseline: %1.").arg(NightWording::of(signal, log.baseline)), noted);
        addNotes(night.replay.warnings);
        if (const auto flaw = log.baseline.flaw()) addNotes({*flaw});
        addFigures(m_document, 230, {NightFigures::timelineOf(signal, log)});
        if (const auto oximetry = trigger::oximetryOf(log.trace)) {
            addNamedFigures(m_document, NightWording::of(*oximetry), 2);
            m_document.addSpace(4);
            m_document.addText(NightWording::desaturationRule(), noted);
        }
    }

    const WholeAnalysis& m_whole;
    Document m_document;
    std::map<QString, bool> m_said;
};

} // namespace

Result<void> writeAnalysisReport(const WholeAnalysis& whole, const QString& source, records::Paper paper,
                                 const std::filesystem::path& file)
{
    return AnalysisReport(whole, source, paper).document().save(file);
}

} // namespace sphygma::ui
