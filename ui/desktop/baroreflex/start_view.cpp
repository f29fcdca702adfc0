#include "ui/desktop/baroreflex/start_view.h"

#include "ui/desktop/baroreflex/study_list.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_choice.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace sphygma::ui {

StartView::StartView(LocalSettings& settings, workflows::AppContext& app)
    : m_settings(settings),
      m_app(app),
      m_title(makeLabel("title")),
      m_destination(new ElidedLabel("small")),
      m_box(new BoxChoice(app.pool, settings)),
      m_minutes(new QSpinBox),
      m_posture(new Choice<clinical::Posture>("restPosture", &RecordWording::of)),
      m_start(makeButton("startRest", tr("&Start recording"), "primary")),
      m_open(makeButton("openRest", {})),
      m_worklist(new StudyList(StudyList::Kind::Worklist)),
      m_studies(new StudyList(StudyList::Kind::OfPatient))
{
    auto* lists = new QHBoxLayout;
    for (StudyList* list : {m_worklist, m_studies}) {
        lists->addWidget(list, 1);
        connect(list, &StudyList::opened, this, &StartView::studyRequested);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeGuide());
    column->addLayout(lists, 1);
    setFocusProxy(m_start);

    connect(m_start, &QPushButton::clicked, this, &StartView::start);
    connect(&app.patient, &workflows::CurrentPatient::changeRefused, this, [this] { m_inDoubt = true; });
    connect(&app.patient, &workflows::CurrentPatient::changed, this, [this] { m_inDoubt = false; });
    connect(m_open, &QPushButton::clicked, this, &StartView::fileRequested);
    connect(&app.session, &workflows::Session::accessChanged, this, &StartView::updateForPatient);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &StartView::updateForPatient);
    connect(&m_refreshTimer, &workflows::ClockTimer::timeout, this, &StartView::refreshLists);
    showWork({});
    updateForPatient();
}

QWidget* StartView::makeGuide()
{
    auto* steps = new QGridLayout;
    steps->setVerticalSpacing(7);
    steps->setColumnStretch(1, 1);
    int number = 0;
    for (const QString& step : {tr("Let the patient rest for five minutes in a quiet, warm room."),
                                tr("Put on the electrodes, and the finger sensor on a warm hand."),
                                tr("Ask them to keep still, to breathe as usual, and neither to talk nor to sleep."),
                                tr("Start, and see that both signals are good. A paced heart cannot be assessed.")}) {
        auto* words = makeLabel("plain", step);
        words->setWordWrap(true);
        steps->addWidget(words, number, 1);
        steps->addWidget(makeLabel("good", Wording::number(number + 1)), number, 0, Qt::AlignVCenter);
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
    m_posture->choose(clinical::Posture::Lying);
    auto* form = new QFormLayout;
    addField(*form, tr("Bo&x"), m_box);
    addField(*form, tr("&Length"), m_minutes);
    addField(*form, tr("&Posture"), m_posture);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_open);
    buttons->addWidget(m_start, 1);
    auto* controls = new QWidget;
    controls->setFixedWidth(370);
    auto* right = new QVBoxLayout(controls);
    right->setContentsMargins({});
    right->addLayout(form);
    right->addStretch();
    right->addLayout(buttons);

    auto* card = new QFrame;
    setLook(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(24, 16, 20, 16);
    row->setSpacing(24);
    row->addLayout(left, 1);
    row->addWidget(controls);
    return card;
}

void StartView::start()
{
    const workflows::RestPlan plan{m_settings.box(), 60.0 * m_minutes->value(), m_posture->value()};
    if (!m_inDoubt || !m_app.patient.chart()) {
        emit recordingRequested(plan);
        return;
    }
    auto* dialog =
        new FormDialog(*this, tr("Is this the right patient?"),
                       tr("A change of patient was refused a while ago. The recording would be filed for %1.")
                           .arg(RecordWording::identityOf(m_app.patient.chart()->patient)),
                       tr("Start"));
    connect(&m_app.patient, &workflows::CurrentPatient::changed, dialog, &QDialog::reject);
    dialog->demandClick();
    dialog->openFor([this, plan] {
        m_inDoubt = false;
        emit recordingRequested(plan);
    });
}

void StartView::showWork(const QString& work)
{
    m_title->setText(work.isEmpty() ? tr("Take a resting recording") : work);
    const bool hadNoFocus = !m_start->isEnabled();
    for (QWidget* part : std::initializer_list<QWidget*>{m_start, m_open, m_worklist, m_studies})
        part->setEnabled(work.isEmpty());
    if (hadNoFocus && work.isEmpty() && isVisible()) setFocus();
}

void StartView::updateForPatient()
{
    const bool patient = m_app.patient.chart() != nullptr;
    m_open->setText(patient ? tr("Add a &file…") : tr("Open a &file…"));
    m_destination->setText(patient ? tr("It goes into this patient's record, and onto the worklist.")
                                   : tr("No patient is open, so it is kept as a file, and cannot be signed."));
    m_request.cancel();
    m_studies->showStudies({}, tr("Open a patient to see their studies."));
    if (!m_app.session.may(records::Right::Care))
        m_worklist->showStudies({}, tr("The worklist is in the patients' records."));
    refreshLists();
}

void StartView::showEvent(QShowEvent* /*event*/)
{
    refreshLists();
}

void StartView::refreshLists()
{
    constexpr Seconds refreshInterval = 30;
    m_refreshTimer.start(refreshInterval);
    if (!isVisible() || !m_app.session.may(records::Right::Care)) return;
    const auto into = [this](StudyList* list, const QString& none) {
        return [this, list, none](const Result<std::vector<records::StudyEntry>>& studies) {
            list->showStudies(studies.value_or(std::vector<records::StudyEntry>()),
                              studies ? none : Wording::of(studies.error().message));
        };
    };
    m_request.add(records::studiesAwaitingReview, into(m_worklist, tr("Every study is signed.")));
    if (const auto& chart = m_app.patient.chart())
        m_request.add([patient = chart->patient.key](records::Records& records) { return studiesOf(records, patient); },
                      into(m_studies, tr("There is none yet.")));
}

} // namespace sphygma::ui
