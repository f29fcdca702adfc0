#include "ui/desktop/baroreflex/baroreflex_page.h"

#include "app/workflows/session/app_context.h"
#include "core/base/paths.h"
#include "ui/desktop/baroreflex/recording_view.h"
#include "ui/desktop/baroreflex/result_view.h"
#include "ui/desktop/baroreflex/start_view.h"
#include "ui/desktop/baroreflex/study_dialogs.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/monitoring/viewer/rate_dialog.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QFileInfo>

namespace sphygma::ui {

BaroreflexPage::BaroreflexPage(workflows::AppContext& app, LocalSettings& settings)
    : Page({tr("&Baroreflex"), tr("Baroreflex"), QStringLiteral("baroreflex")}),
      m_settings(settings),
      m_app(app),
      m_recorder(app),
      m_filer(app),
      m_case(app),
      m_start(new StartView(settings, app)),
      m_recording(new RecordingView(m_recorder)),
      m_result(new ResultView(app, m_case))
{
    setContent(m_views);
    m_views->addWidget(m_start);
    m_views->addWidget(m_recording);
    m_views->addWidget(m_result);
    connectRecording();
    addCommand(*this, "openCommand", tr("Open a resting recording"), QKeySequence::Open, [this] { askForFile(); });
    connect(m_start, &StartView::fileRequested, this, &BaroreflexPage::askForFile);
    connect(m_start, &StartView::studyRequested, this,
            [this](records::StudyKey study, records::PatientKey patient) { m_case.openStudy(study, patient); });
    connect(m_result, &ResultView::beatChosen, this, &BaroreflexPage::lendAt);
    connect(&m_case, &ReflexCase::changed, this, &BaroreflexPage::follow);
    connect(&m_case, &ReflexCase::failed, this, [this](const Error& error) {
        m_app.notifications.post(error);
        if (error.kind == ErrorKind::NoRate)
            RateDialog::ask(*this, [this, file = m_case.file()](Hertz rate) { m_case.openFile(file, rate); });
    });
    follow();
}

BaroreflexPage::~BaroreflexPage()
{
    // The views use the members, which would go before them.
    m_case.saveFinding();
    m_case.disconnect();
    delete m_result;
    delete m_recording;
    delete m_start;
}

void BaroreflexPage::connectRecording()
{
    connect(m_start, &StartView::recordingRequested, this, [this](const workflows::RestPlan& plan) {
        if (const auto started = m_recorder.start(plan); !started) m_app.notifications.post(started.error());
    });
    connect(&m_recorder, &workflows::RestingRecorder::updated, this, &BaroreflexPage::follow);
    connect(&m_recorder, &workflows::RestingRecorder::failed, this,
            [this](const Error& error) { m_app.notifications.post(error); });
    connect(&m_recorder, &workflows::RestingRecorder::taken, this, [this](const workflows::RestTaken& taken) {
        if (taken.unfiled) {
            m_filer.take(taken);
            return;
        }
        const QString file = QString::fromStdString(pathToUtf8(taken.file));
        m_app.notifications.post(
            (Wording::of(taken.remarks.toMessage()) + u' ' + tr("The recording is kept as %1.").arg(file)).trimmed());
        m_case.openFile(file);
    });
    connect(&m_filer, &workflows::StudyFiler::busyChanged, this, &BaroreflexPage::follow);
    connect(&m_filer, &workflows::StudyFiler::filed, this,
            [this](records::StudyKey study, records::PatientKey patient, bool fresh) {
                m_start->refreshLists();
                const bool shown = fresh && m_app.patient.chart() && m_app.patient.chart()->patient.key == patient;
                if (shown) m_case.openStudy(study, patient);
                if (!fresh)
                    m_app.notifications.post(
                        tr("A resting recording that was waiting on the disk has been filed. It is on "
                           "the Baroreflex page's worklist."));
                else if (!shown || !isVisible())
                    m_app.notifications.post(tr("The resting recording has been filed, and awaits review."));
            });
}

void BaroreflexPage::askForFile()
{
    const QStringList filters{tr("Recordings and tables of beats (*.edf *.bdf *.hea *.csv *.tsv *.txt)"),
                              tr("All files (*)")};
    ui::askForFile(*this, {tr("Open a resting recording"), m_settings.folder(), filters, {}},
                   [this](const QString& file) {
                       m_settings.setFolder(QFileInfo(file).path());
                       openFile(file);
                   });
}

void BaroreflexPage::openFile(const QString& file)
{
    if (m_app.devices.isBusy())
        m_app.notifications.post(tr("A recording can be opened when the measurement has ended."));
    else if (m_app.patient.chart())
        StudyDialogs::addFile(*this, m_app, m_case, file);
    else
        m_case.openFile(file);
}

void BaroreflexPage::lendAt(Seconds time)
{
    const auto& source = m_case.source();
    if (!source || !source->recording) return;
    emit beatRequested({source->recording, source->edits.channelsOr(source->names), source->edits, m_case.file(),
                        m_result->heading(), !m_case.mayChange()},
                       time);
}

Heading BaroreflexPage::heading() const
{
    if (m_recorder.running()) return {{}, {}, m_recorder.origin()};
    return m_case.assessment() ? m_result->heading() : Heading();
}

Page::Activity BaroreflexPage::activity() const
{
    if (!m_recorder.running()) return {};
    return {{},
            tr("A resting recording is running: %1 min left.")
                .arg(Wording::minutesOf(std::ceil(m_recorder.duration() - m_recorder.recorded())))};
}

void BaroreflexPage::cancelWork()
{
    if (m_case.isOpening()) m_case.close();
}

bool BaroreflexPage::saveDrafts()
{
    m_case.saveFinding();
    return m_case.hasUnsavedFinding();
}

QStringList BaroreflexPage::lossesOnClosing() const
{
    QStringList losses;
    if (m_case.hasUnsavedFinding()) losses.append(tr("A finding could not be saved, and will be lost."));
    if (m_recorder.running()) losses.append(tr("The resting recording ends. What has been recorded is kept."));
    return losses;
}

void BaroreflexPage::follow()
{
    QWidget* view = m_case.assessment() ? static_cast<QWidget*>(m_result) : m_start;
    if (m_recorder.running()) view = m_recording;
    m_start->showWork(m_filer.busy() || m_case.isOpening() ? tr("Reading and analysing…") : QString());
    showView(*m_views, *view);
    emit changed();
}

} // namespace sphygma::ui
