#include "ui/desktop/baroreflex/reflex_case.h"

#include "app/records/baroreflex/study_signals.h"
#include "app/workflows/session/app_context.h"
#include "ui/presentation/text/wording.h"

namespace sphygma::ui {

struct ReflexCase::Loaded {
    std::shared_ptr<const baroreflex::Assessment> assessment;
    std::optional<records::StudyReport> report;
    Result<baroreflex::Source> source;

    static Result<Loaded> from(const std::filesystem::path& file, std::optional<Hertz> rate)
    {
        auto source = baroreflex::readSource(file, {}, rate);
        if (!source) return std::unexpected(source.error());
        auto found = assess(*source);
        if (!found) return failIn(file, found.error());
        return Loaded{std::make_shared<const baroreflex::Assessment>(std::move(*found)), {}, std::move(source)};
    }

    static Result<Loaded> from(records::Records& records, const Wanted& wanted)
    {
        const auto report = loadStudy(records, wanted.study, wanted.purpose, wanted.version);
        if (!report) return std::unexpected(report.error());
        return Loaded{report->assessment, *report, loadSignals(records, wanted.study, report->version)};
    }
};

ReflexCase::ReflexCase(workflows::AppContext& app)
    : ReportCase(app), m_app(app), m_reading(app.pool), m_assessing(app.pool)
{
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &ReflexCase::followPatient);
    connect(&app.patient, &workflows::CurrentPatient::openFailed, this, [this] {
        if (m_wanted) close();
    });
}

void ReflexCase::close()
{
    saveFinding();
    if (m_report && (m_assessing.busy() || m_outdated))
        m_app.notifications.post(
            tr("The study was closed before its last change was analysed, so that change is not kept."));
    m_request.cancel();
    m_reading.cancel();
    m_assessing.cancel();
    m_reassessing = m_outdated = false;
    m_wanted.reset();
    m_assessment.reset();
    m_report.reset();
    m_source.reset();
    m_file.clear();
    emit replaced();
    emit changed();
}

void ReflexCase::openFile(const QString& file, std::optional<Hertz> rate)
{
    if (!m_app.patient.close()) return;
    close();
    m_file = file;
    m_reading.start<Loaded>([path = pathOf(file), rate](const JobContext&) { return Loaded::from(path, rate); },
                            [this](Result<Loaded> loaded) {
                                if (loaded) show(std::move(*loaded));
                                emit changed();
                                if (!loaded) emit failed(loaded.error());
                            });
    emit changed();
}

void ReflexCase::openStudy(records::StudyKey study, records::PatientKey patient, std::optional<int> version)
{
    const bool isOpen = m_app.patient.chart() && m_app.patient.chart()->patient.key == patient;
    if (!isOpen && !m_app.patient.close()) return;
    close();
    m_wanted = {study, patient, version, records::Purpose::View};
    if (isOpen)
        load();
    else
        m_app.patient.open(patient);
    emit changed();
}

void ReflexCase::reload()
{
    if (!m_report) return;
    m_wanted = {m_report->study.key, m_report->study.patient, {}, records::Purpose::Refresh};
    load();
    emit changed();
}

void ReflexCase::followPatient()
{
    if (m_wanted && m_app.patient.chart() && m_app.patient.chart()->patient.key == m_wanted->patient)
        load();
    else
        close();
}

void ReflexCase::load()
{
    m_request.start([wanted = *m_wanted](records::Records& records) { return Loaded::from(records, wanted); },
                    [this](Result<Loaded> loaded) {
                        m_wanted.reset();
                        m_reassessing = m_outdated = false;
                        if (loaded) show(std::move(*loaded));
                        emit changed();
                        if (!loaded) emit failed(loaded.error());
                    });
}

void ReflexCase::show(Loaded loaded)
{
    m_assessment = std::move(loaded.assessment);
    m_options = m_assessment->options;
    m_report = std::move(loaded.report);
    m_source = loaded.source ? std::optional(std::move(*loaded.source)) : std::nullopt;
    emit replaced();
    if (!m_source) emit failed(loaded.source.error());
    for (const QString& warning : Wording::of(m_report ? m_report->warnings : Warnings()))
        m_app.notifications.post(warning);
}

std::span<const records::Visit> ReflexCase::earlier() const
{
    return m_report ? std::span(m_report->setting.earlier) : std::span<const records::Visit>();
}

void ReflexCase::chooseOptions(const baroreflex::Options& options)
{
    if (!mayChange()) return;
    m_options = options;
    reassess();
}

void ReflexCase::correctBeats(const beats::Edits& edits)
{
    if (!mayChange()) return;
    m_source->edits = edits;
    reassess();
}

void ReflexCase::reassess()
{
    m_outdated = std::exchange(m_reassessing, true);
    if (m_outdated) return;
    using Shared = std::shared_ptr<const baroreflex::Assessment>;
    m_assessing.start<Shared>(
        [source = *m_source, options = m_options](const JobContext&) -> Result<Shared> {
            auto found = assess(source, options);
            if (!found) return std::unexpected(found.error());
            return std::make_shared<const baroreflex::Assessment>(std::move(*found));
        },
        [this](const Result<Shared>& found) {
            m_reassessing = false;
            if (m_outdated) {
                reassess();
            } else if (found) {
                keep(*found);
            } else {
                m_options = m_assessment->options;
                emit failed(found.error());
            }
            emit changed();
        });
    emit changed();
}

void ReflexCase::keep(const std::shared_ptr<const baroreflex::Assessment>& found)
{
    if (!m_report) {
        m_assessment = found;
        return;
    }
    m_reassessing = true;
    m_app.database.run(
        *this,
        [seen = *m_report, found, edits = m_source->edits](records::Records& records) {
            return records::attempt([&] {
                records::must(reanalyseStudy(records, seen, *found, edits));
                return must(loadStudy(records, seen.study.key, records::Purpose::Refresh));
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
            report->finding = m_report->finding;
            m_report = std::move(*report);
            m_assessment = m_report->assessment;
            if (m_outdated) reassess();
            emit changed();
        });
}

} // namespace sphygma::ui
