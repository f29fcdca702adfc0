#include "ui/desktop/baroreflex/baroreflex_page.h"

#include "app/workflows/session/app_context.h"
#include "core/base/paths.h"
#include "ui/desktop/baroreflex/baroreflex_dialogs.h"
#include "ui/desktop/baroreflex/baroreflex_result_view.h"
#include "ui/desktop/baroreflex/baroreflex_setup_view.h"
#include "ui/desktop/baroreflex/resting_recording_view.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/monitoring/viewer/sampling_rate_dialog.h"
#include "ui/desktop/widgets/actions.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/baroreflex_formatter.h"
#include "ui/presentation/text/formatter.h"

#include <QFileInfo>

namespace sphygma::ui {

BaroreflexPage::BaroreflexPage(workflows::AppContext& app, LocalSettings& settings)
    : Page({tr("&Baroreflex"), tr("Baroreflex"), QStringLiteral("baroreflex"), QStringLiteral("guide/baroreflex.md")}),
      m_settings(settings),
      m_app(app),
      m_recorder(app),
      m_studySaver(app),
      m_model(app),
      m_setupView(new BaroreflexSetupView(settings, app)),
      m_recordingView(new RestingRecordingView(m_recorder)),
      m_resultView(new BaroreflexResultView(app, m_model))
{
    setContent(m_views);
    m_views->addWidget(m_setupView);
    m_views->addWidget(m_recordingView);
    m_views->addWidget(m_resultView);
    connectRecording();
    addShortcutAction(*this, "openCommand", tr("Open a resting recording"), QKeySequence::Open,
                      [this] { chooseFile(); });
    connect(m_setupView, &BaroreflexSetupView::fileRequested, this, &BaroreflexPage::chooseFile);
    connect(m_setupView, &BaroreflexSetupView::studyRequested, this,
            [this](records::StudyKey study, records::PatientKey patient) { m_model.openStudy(study, patient); });
    connect(m_resultView, &BaroreflexResultView::beatClicked, this, &BaroreflexPage::showBeatInViewer);
    connect(&m_model, &BaroreflexStudyModel::changed, this, &BaroreflexPage::updateCurrentView);
    connect(&m_model, &BaroreflexStudyModel::failed, this, [this](const Error& error) {
        m_app.notifications.post(error);
        if (error.kind == ErrorKind::NoSamplingRate)
            SamplingRateDialog::ask(*this, [this, file = m_model.file()](Hertz rate) { m_model.openFile(file, rate); });
    });
    updateCurrentView();
}

BaroreflexPage::~BaroreflexPage()
{
    // The views refer to data members, which are destroyed before child widgets, so the views are deleted here.
    m_model.saveInterpretation();
    m_model.disconnect();
    delete m_resultView;
    delete m_recordingView;
    delete m_setupView;
}

void BaroreflexPage::connectRecording()
{
    connect(m_setupView, &BaroreflexSetupView::recordingRequested, this,
            [this](const workflows::RestingRecordingPlan& plan) {
                if (const auto started = m_recorder.start(plan); !started) m_app.notifications.post(started.error());
            });
    connect(&m_recorder, &workflows::RestingRecorder::updated, this, &BaroreflexPage::updateCurrentView);
    connect(&m_recorder, &workflows::RestingRecorder::failed, this,
            [this](const Error& error) { m_app.notifications.post(error); });
    connect(&m_recorder, &workflows::RestingRecorder::recordingFinished, this,
            [this](const workflows::RestingRecordingResult& taken) {
                if (taken.unsavedStudy) {
                    m_studySaver.enqueue(taken);
                    return;
                }
                const QString file = QString::fromStdString(pathToUtf8(taken.file));
                m_app.notifications.post((Formatter::formatMessage(taken.remarks.toMessage()) + u' ' +
                                          tr("The recording was saved as %1.").arg(file))
                                             .trimmed());
                m_model.openFile(file);
            });
    connect(&m_studySaver, &workflows::StudySaver::busyChanged, this, &BaroreflexPage::updateCurrentView);
    connect(&m_studySaver, &workflows::StudySaver::studySaved, this,
            [this](records::StudyKey study, records::PatientKey patient, bool fresh) {
                m_setupView->refreshLists();
                const bool shown = fresh && m_app.patient.chart() && m_app.patient.chart()->patient.key == patient;
                if (shown) m_model.openStudy(study, patient);
                if (!fresh)
                    m_app.notifications.post(tr("A pending resting recording has been saved to the patient's record. "
                                                "It is on the worklist of the Baroreflex page."));
                else if (!shown || !isVisible())
                    m_app.notifications.post(tr("The resting recording has been saved and is awaiting review."));
            });
}

void BaroreflexPage::chooseFile()
{
    const QStringList filters{tr("Recordings and beat tables (*.edf *.bdf *.hea *.csv *.tsv *.txt)"),
                              tr("All files (*)")};
    ui::openFileDialog(*this, {tr("Open a resting recording"), m_settings.lastFolder(), filters, {}},
                       [this](const QString& file) {
                           m_settings.setLastFolder(QFileInfo(file).path());
                           openFile(file);
                       });
}

void BaroreflexPage::openFile(const QString& file)
{
    if (m_app.devices.isBusy())
        m_app.notifications.post(tr("Wait for the measurement to end before opening a recording."));
    else if (m_app.patient.chart())
        BaroreflexDialogs::importFile(*this, m_app, m_model, file);
    else
        m_model.openFile(file);
}

void BaroreflexPage::showBeatInViewer(Seconds time)
{
    const auto& source = m_model.source();
    if (!source || !source->recording) return;
    emit beatRequested({source->recording, source->edits.completeChannelNames(source->names), source->edits,
                        m_model.file(), m_resultView->heading(), !m_model.isEditable()},
                       time);
}

Heading BaroreflexPage::heading() const
{
    if (m_recorder.isRunning()) return {{}, {}, m_recorder.origin()};
    return m_model.assessment() ? m_resultView->heading() : Heading();
}

Page::Activity BaroreflexPage::activity() const
{
    if (!m_recorder.isRunning()) return {};
    return {
        {},
        //: %1 is the remaining time in minutes and seconds.
        tr("A resting recording is running: %1 min left.")
            .arg(Formatter::formatMinutesSeconds(std::ceil(m_recorder.duration() - m_recorder.recordedDuration())))};
}

void BaroreflexPage::cancelWork()
{
    if (m_model.isOpening()) m_model.close();
}

bool BaroreflexPage::saveDrafts()
{
    m_model.saveInterpretation();
    return m_model.hasUnsavedInterpretation();
}

QStringList BaroreflexPage::closeWarnings() const
{
    QStringList losses;
    losses += m_model.closeWarnings();
    if (m_recorder.isRunning())
        losses.append(tr("The resting recording will stop. The data recorded so far will be kept."));
    return losses;
}

void BaroreflexPage::updateCurrentView()
{
    QWidget* view = m_model.assessment() ? static_cast<QWidget*>(m_resultView) : m_setupView;
    if (m_recorder.isRunning()) view = m_recordingView;
    m_setupView->setBusyText(m_studySaver.isBusy() || m_model.isOpening() ? tr("Loading and analysing…") : QString());
    showView(*m_views, *view);
    emit changed();
}

} // namespace sphygma::ui
