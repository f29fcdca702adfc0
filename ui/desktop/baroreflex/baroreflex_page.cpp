#include "ui/desktop/baroreflex/baroreflex_page.h"

#include "core/base/paths.h"
#include "ui/desktop/baroreflex/recording_view.h"
#include "ui/desktop/baroreflex/result_view.h"
#include "ui/desktop/baroreflex/start_view.h"
#include "ui/desktop/baroreflex/study_dialogs.h"
#include "ui/desktop/desk/desk.h"
#include "ui/desktop/desk/local_settings.h"
#include "ui/desktop/monitoring/viewer/rate_dialog.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QFileInfo>
#include <QShortcut>

namespace sphygma::ui {

BaroreflexPage::BaroreflexPage(JobPool& pool, LocalSettings& settings, Desk& desk, const LiveDevice& measuring)
    : m_settings(settings),
      m_desk(desk),
      m_recorder(pool, desk, measuring),
      m_filer(pool, desk),
      m_case(pool, desk),
      m_start(new StartView(pool, settings, desk)),
      m_recording(new RecordingView(m_recorder)),
      m_result(new ResultView(pool, desk, m_case))
{
    addWidget(m_start);
    addWidget(m_recording);
    addWidget(m_result);
    connectRecording();
    new QShortcut(QKeySequence::Open, this, this, &BaroreflexPage::askForFile);
    connect(m_start, &StartView::fileRequested, this, &BaroreflexPage::askForFile);
    connect(m_start, &StartView::studyRequested, this,
            [this](records::StudyKey study, records::PatientKey patient) { m_case.openStudy(study, patient); });
    connect(m_result, &ResultView::beatChosen, this, &BaroreflexPage::lendAt);
    connect(&m_case, &ReflexCase::changed, this, &BaroreflexPage::follow);
    connect(&m_case, &ReflexCase::failed, this, [this](const Error& error) {
        emit m_desk.notice(Wording::of(error.message));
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
    connect(m_start, &StartView::recordingRequested, this, [this](const RestPlan& plan) {
        if (const auto started = m_recorder.start(plan); !started)
            emit m_desk.notice(Wording::of(started.error().message));
    });
    connect(&m_recorder, &Recorder::updated, this, &BaroreflexPage::follow);
    connect(&m_recorder, &Recorder::failed, this,
            [this](const Error& error) { emit m_desk.notice(Wording::of(error.message)); });
    connect(&m_recorder, &Recorder::taken, this, [this](const RestTaken& taken) {
        if (taken.unfiled) {
            m_filer.take(taken);
            return;
        }
        const QString file = QString::fromStdString(pathToUtf8(taken.file));
        emit m_desk.notice(
            (Wording::of(taken.remarks.toMessage()) + u' ' + tr("The recording is kept as %1.").arg(file)).trimmed());
        m_case.openFile(file);
    });
    connect(&m_filer, &StudyFiler::busyChanged, this, &BaroreflexPage::follow);
    connect(&m_filer, &StudyFiler::filed, this,
            [this](records::StudyKey study, records::PatientKey patient, bool fresh) {
                m_start->refreshLists();
                const bool shown = fresh && m_desk.chart() && m_desk.chart()->patient.key == patient;
                if (shown) m_case.openStudy(study, patient);
                if (!fresh)
                    emit m_desk.notice(tr("A resting recording that was waiting on the disk has been filed. It is on "
                                          "the Baroreflex page's worklist."));
                else if (!shown || !isVisible())
                    emit m_desk.notice(tr("The resting recording has been filed, and awaits review."));
            });
}

void BaroreflexPage::askForFile()
{
    const QStringList filters{tr("Recordings and tables of beats (*.edf *.bdf *.hea *.csv *.tsv *.txt)"),
                              tr("All files (*)")};
    ui::askForFile(*this, {tr("Open a resting recording"), m_settings.folder(), filters, {}},
                   [this](const QString& file) {
                       m_settings.setFolder(QFileInfo(file).path());
                       open(file);
                   });
}

void BaroreflexPage::open(const QString& file)
{
    if (m_desk.engaged())
        emit m_desk.notice(tr("A recording can be opened when the measurement has ended."));
    else if (m_desk.chart())
        StudyDialogs::addFile(*this, m_desk, m_case, file);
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

QString BaroreflexPage::activity() const
{
    if (!m_recorder.running()) return {};
    return tr("A resting recording is running: %1 min left.")
        .arg(Wording::minutesOf(std::ceil(m_recorder.duration() - m_recorder.recorded())));
}

void BaroreflexPage::follow()
{
    QWidget* view = m_case.assessment() ? static_cast<QWidget*>(m_result) : m_start;
    if (m_recorder.running()) view = m_recording;
    m_start->showWork(m_filer.busy() || m_case.isOpening() ? tr("Reading and analysing…") : QString());
    showView(*this, *view);
    emit changed();
}

} // namespace sphygma::ui
