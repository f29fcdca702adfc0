#include "ui/desktop/baroreflex/baroreflex_setup_view.h"

#include "ui/desktop/baroreflex/baroreflex_study_list.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/devices/device_combo_box.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace sphygma::ui {

BaroreflexSetupView::BaroreflexSetupView(LocalSettings& settings, workflows::AppContext& app)
    : m_settings(settings),
      m_app(app),
      m_title(makeLabel("title")),
      m_destination(new ElidedLabel("small")),
      m_unitChoice(new AcquisitionUnitComboBox(app.pool, settings)),
      m_minutes(new QSpinBox),
      m_posture(new EnumComboBox<clinical::Posture>("restPosture", &RecordFormatter::displayName)),
      m_startButton(makeButton("startRest", tr("&Start recording"), "primary")),
      m_openButton(makeButton("openRest", {})),
      m_worklist(new BaroreflexStudyList(BaroreflexStudyList::Kind::Worklist)),
      m_studies(new BaroreflexStudyList(BaroreflexStudyList::Kind::PatientStudies))
{
    auto* lists = new QHBoxLayout;
    for (BaroreflexStudyList* list : {m_worklist, m_studies}) {
        lists->addWidget(list, 1);
        connect(list, &BaroreflexStudyList::opened, this, &BaroreflexSetupView::studyRequested);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeSetupCard());
    column->addLayout(lists, 1);
    setFocusProxy(m_startButton);
    addPrintShortcut(*this, [this] {
        std::vector lists{makePrintableTable(m_app, m_worklist->table())};
        if (const auto& chart = m_app.patient.chart())
            lists.insert(lists.begin(), makePrintableTable(m_app, m_studies->table(), &chart->patient));
        new PrintPreviewDialog(*this, m_app, lists);
    });

    connect(m_startButton, &QPushButton::clicked, this, &BaroreflexSetupView::requestRecording);
    connect(&app.patient, &workflows::CurrentPatient::changeRefused, this, [this] { m_patientChangeRefused = true; });
    connect(&app.patient, &workflows::CurrentPatient::changed, this, [this] { m_patientChangeRefused = false; });
    connect(m_openButton, &QPushButton::clicked, this, &BaroreflexSetupView::fileRequested);
    connect(&app.session, &workflows::Session::accessChanged, this, &BaroreflexSetupView::updateForPatient);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &BaroreflexSetupView::updateForPatient);
    connect(&m_refreshTimer, &workflows::ClockTimer::timeout, this, &BaroreflexSetupView::refreshLists);
    setBusyText({});
    updateForPatient();
}

QWidget* BaroreflexSetupView::makeSetupCard()
{
    auto* steps = new QGridLayout;
    steps->setVerticalSpacing(7);
    steps->setColumnStretch(1, 1);
    int number = 0;
    for (const QString& step :
         {tr("Let the patient rest for five minutes in a quiet, warm room."),
          tr("Attach the electrodes, and put the finger sensor on a warm hand."),
          tr("Ask the patient to keep still, breathe normally, and neither talk nor sleep."),
          tr("Start, and check that both signals are good. A paced rhythm cannot be assessed.")}) {
        auto* words = makeLabel("plain", step);
        words->setWordWrap(true);
        steps->addWidget(words, number, 1);
        steps->addWidget(makeLabel("good", Formatter::number(number + 1)), number, 0, Qt::AlignVCenter);
        ++number;
    }
    auto* left = new QVBoxLayout;
    left->setSpacing(9);
    left->addWidget(m_title);
    left->addLayout(steps);
    left->addWidget(m_destination);

    m_minutes->setObjectName("restMinutes");
    m_minutes->setRange(1, 240);
    m_minutes->setValue(10);
    m_minutes->setSuffix(tr(" min"));
    m_minutes->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_posture->setSelectedValue(clinical::Posture::Supine);
    auto* form = new QFormLayout;
    addField(*form, tr("Acq&uisition unit"), m_unitChoice);
    //: Duration of the recording, in minutes.
    addField(*form, tr("&Length"), m_minutes);
    addField(*form, tr("&Posture"), m_posture);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_openButton);
    buttons->addWidget(m_startButton, 1);
    auto* controls = new QWidget;
    controls->setFixedWidth(370);
    auto* right = new QVBoxLayout(controls);
    right->setContentsMargins({});
    right->addLayout(form);
    right->addStretch();
    right->addLayout(buttons);

    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(24, 16, 20, 16);
    row->setSpacing(24);
    row->addLayout(left, 1);
    row->addWidget(controls);
    return card;
}

void BaroreflexSetupView::requestRecording()
{
    const workflows::RestingRecordingPlan plan{m_settings.acquisitionUnit(), 60.0 * m_minutes->value(),
                                               m_posture->value()};
    if (!m_patientChangeRefused || !m_app.patient.chart()) {
        emit recordingRequested(plan);
        return;
    }
    auto* dialog = new FormDialog(
        *this, tr("Is this the correct patient?"),
        //: %1 identifies the patient.
        tr("An earlier attempt to change the patient was refused. The recording would be saved in the record of %1.")
            .arg(RecordFormatter::formatPatientIdentity(m_app.patient.chart()->patient)),
        //: Button (verb).
        tr("Start"));
    connect(&m_app.patient, &workflows::CurrentPatient::changed, dialog, &QDialog::reject);
    dialog->disableDefaultButtons();
    dialog->openWithAction([this, plan] {
        m_patientChangeRefused = false;
        emit recordingRequested(plan);
    });
}

void BaroreflexSetupView::setBusyText(const QString& activity)
{
    m_title->setText(activity.isEmpty() ? tr("Take a resting recording") : activity);
    const bool wasDisabled = !m_startButton->isEnabled();
    for (QWidget* part : std::initializer_list<QWidget*>{m_startButton, m_openButton, m_worklist, m_studies})
        part->setEnabled(activity.isEmpty());
    if (wasDisabled && activity.isEmpty() && isVisible()) setFocus();
}

void BaroreflexSetupView::updateForPatient()
{
    const bool patient = m_app.patient.chart() != nullptr;
    m_openButton->setText(patient ? tr("Add a &file…") : tr("Open a &file…"));
    m_destination->setText(patient ? tr("The recording goes to this patient's record and the worklist.")
                                   : tr("No patient is open: the recording is saved as a file and cannot be signed."));
    m_request.cancel();
    m_studies->showStudies({}, tr("Open a patient to see their studies."));
    if (!m_app.session.hasRight(records::Permission::PatientCare))
        m_worklist->showStudies({}, tr("The worklist requires access to the patient records."));
    refreshLists();
}

void BaroreflexSetupView::showEvent(QShowEvent* /*event*/)
{
    refreshLists();
}

void BaroreflexSetupView::refreshLists()
{
    constexpr Seconds refreshInterval = 30;
    m_refreshTimer.start(refreshInterval);
    if (!isVisible() || !m_app.session.hasRight(records::Permission::PatientCare)) return;
    const auto makeListUpdater = [this](BaroreflexStudyList* list, const QString& emptyText) {
        return [this, list, emptyText](const Result<std::vector<records::StudyEntry>>& studies) {
            list->showStudies(studies.value_or(std::vector<records::StudyEntry>()),
                              studies ? emptyText : Formatter::formatMessage(studies.error().message));
        };
    };
    m_request.add(records::loadStudiesAwaitingReview, makeListUpdater(m_worklist, tr("All studies are signed.")));
    if (const auto& chart = m_app.patient.chart())
        m_request.add(
            [patient = chart->patient.key](records::Records& records) { return loadStudies(records, patient); },
            makeListUpdater(m_studies, tr("No studies yet.")));
}

} // namespace sphygma::ui
