#include "ui/desktop/baroreflex/baroreflex_study_model.h"

#include "app/records/baroreflex/study_signals.h"
#include "app/workflows/session/app_context.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {

/// An analysis with its report and source signals, as loaded from a file or from the database.
struct BaroreflexStudyModel::LoadResult {
    std::shared_ptr<const baroreflex::BaroreflexAssessment> assessment;
    std::optional<records::StudyReport> report;
    Result<baroreflex::BaroreflexInput> source;

    static Result<LoadResult> fromFile(const std::filesystem::path& file, std::optional<Hertz> rate)
    {
        auto source = baroreflex::readInput(file, {}, rate);
        if (!source) return std::unexpected(source.error());
        auto found = assess(*source);
        if (!found) return failInFile(file, found.error());
        return LoadResult{
            std::make_shared<const baroreflex::BaroreflexAssessment>(std::move(*found)), {}, std::move(source)};
    }

    static Result<LoadResult> fromDatabase(records::Records& records, const PendingStudy& pending)
    {
        const auto report = loadStudy(records, pending.study, pending.purpose, pending.version);
        if (!report) return std::unexpected(report.error());
        return LoadResult{report->assessment, *report, loadSignals(records, pending.study, report->version)};
    }
};

BaroreflexStudyModel::BaroreflexStudyModel(workflows::AppContext& app)
    : SignedReportModel(app), m_app(app), m_loadJob(app.pool), m_analysisJob(app.pool)
{
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &BaroreflexStudyModel::onPatientChanged);
    connect(&app.patient, &workflows::CurrentPatient::openFailed, this, [this] {
        if (m_pendingStudy) close();
    });
}

void BaroreflexStudyModel::close()
{
    saveInterpretation();
    if (m_report && (m_analysisJob.isBusy() || m_outdated))
        m_app.notifications.post(
            tr("The study was closed before the last change had been analysed, so that change was not saved."));
    m_request.cancel();
    m_loadJob.cancel();
    m_analysisJob.cancel();
    m_reassessing = m_outdated = false;
    m_pendingStudy.reset();
    m_assessment.reset();
    m_report.reset();
    m_source.reset();
    m_file.clear();
    emit replaced();
    emit changed();
}

void BaroreflexStudyModel::openFile(const QString& file, std::optional<Hertz> rate)
{
    if (!m_app.patient.close()) return;
    close();
    m_file = file;
    m_loadJob.start<LoadResult>(
        [path = toPath(file), rate](const JobContext&) { return LoadResult::fromFile(path, rate); },
        [this](Result<LoadResult> loaded) {
            if (loaded) applyLoadResult(std::move(*loaded));
            emit changed();
            if (!loaded) emit failed(loaded.error());
        });
    emit changed();
}

void BaroreflexStudyModel::openStudy(records::StudyKey study, records::PatientKey patient, std::optional<int> version)
{
    const bool isOpen = m_app.patient.chart() && m_app.patient.chart()->patient.key == patient;
    if (!isOpen && !m_app.patient.close()) return;
    close();
    m_pendingStudy = {study, patient, version, records::AccessPurpose::View};
    if (isOpen)
        load();
    else
        m_app.patient.open(patient);
    emit changed();
}

void BaroreflexStudyModel::reload()
{
    if (!m_report) return;
    m_pendingStudy = {m_report->study.key, m_report->study.patient, {}, records::AccessPurpose::Refresh};
    load();
    emit changed();
}

void BaroreflexStudyModel::onPatientChanged()
{
    if (m_pendingStudy && m_app.patient.chart() && m_app.patient.chart()->patient.key == m_pendingStudy->patient)
        load();
    else
        close();
}

void BaroreflexStudyModel::load()
{
    m_request.start(
        [wanted = *m_pendingStudy](records::Records& records) { return LoadResult::fromDatabase(records, wanted); },
        [this](Result<LoadResult> loaded) {
            m_pendingStudy.reset();
            m_reassessing = m_outdated = false;
            if (loaded) applyLoadResult(std::move(*loaded));
            emit changed();
            if (!loaded) emit failed(loaded.error());
        });
}

void BaroreflexStudyModel::applyLoadResult(LoadResult loaded)
{
    m_assessment = std::move(loaded.assessment);
    m_options = m_assessment->options;
    m_report = std::move(loaded.report);
    m_source = loaded.source ? std::optional(std::move(*loaded.source)) : std::nullopt;
    emit replaced();
    if (!m_source) emit failed(loaded.source.error());
    for (const QString& warning : Formatter::formatMessages(m_report ? m_report->warnings : Warnings()))
        m_app.notifications.post(warning);
}

std::span<const records::EarlierStudy> BaroreflexStudyModel::earlierVisits() const
{
    return m_report ? std::span(m_report->context.earlier) : std::span<const records::EarlierStudy>();
}

void BaroreflexStudyModel::setOptions(const baroreflex::BaroreflexOptions& options)
{
    if (!isEditable()) return;
    m_options = options;
    reassess();
}

void BaroreflexStudyModel::correctBeats(const beats::BeatEdits& edits)
{
    if (!isEditable()) return;
    m_source->edits = edits;
    reassess();
}

void BaroreflexStudyModel::reassess()
{
    m_outdated = std::exchange(m_reassessing, true);
    if (m_outdated) return;
    using Shared = std::shared_ptr<const baroreflex::BaroreflexAssessment>;
    m_analysisJob.start<Shared>(
        [source = *m_source, options = m_options](const JobContext&) -> Result<Shared> {
            auto found = assess(source, options);
            if (!found) return std::unexpected(found.error());
            return std::make_shared<const baroreflex::BaroreflexAssessment>(std::move(*found));
        },
        [this](const Result<Shared>& found) {
            m_reassessing = false;
            if (m_outdated) {
                reassess();
            } else if (found) {
                storeAssessment(*found);
            } else {
                m_options = m_assessment->options;
                emit failed(found.error());
            }
            emit changed();
        });
    emit changed();
}

void BaroreflexStudyModel::storeAssessment(const std::shared_ptr<const baroreflex::BaroreflexAssessment>& result)
{
    if (!m_report) {
        m_assessment = result;
        return;
    }
    m_reassessing = true;
    m_app.database.run(
        *this,
        [seen = *m_report, result, edits = m_source->edits](records::Records& records) {
            return records::catchErrors([&] {
                records::unwrap(reanalyseStudy(records, seen, *result, edits));
                return unwrap(loadStudy(records, seen.study.key, records::AccessPurpose::Refresh));
            });
        },
        [this, ticket = m_request.ticket()](Result<records::StudyReport> report) {
            if (!report) emit failed(report.error());
            if (ticket.expired()) return;
            m_reassessing = false;
            if (!report) {
                reload();
                return;
            }
            report->interpretation = m_report->interpretation;
            m_report = std::move(*report);
            m_assessment = m_report->assessment;
            if (m_outdated) reassess();
            emit changed();
        });
}

} // namespace sphygma::ui
