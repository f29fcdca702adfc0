#include "ui/desktop/abpm/abpm_setup_view.h"

#include "app/records/readings/summary.h"
#include "app/workflows/session/app_context.h"
#include "ui/desktop/abpm/abpm_dialogs.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/devices/device_combo_box.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/night_formatter.h"
#include "ui/presentation/text/record_formatter.h"
#include "ui/presentation/text/study_formatter.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

QSpinBox* makeSetupSpinBox(const char* name, int minimum, int maximum, int value, const QString& suffix)
{
    auto* box = new QSpinBox;
    box->setObjectName(QLatin1StringView(name));
    box->setRange(minimum, maximum);
    box->setValue(value);
    box->setSuffix(suffix);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    return box;
}

/// Returns the row key of a study: the key of its night if it has one, and otherwise its period.
RowKey abpmStudyRowKey(const records::AbpmStudyEntry& entry)
{
    const records::AbpmScope& scope = entry.scope;
    if (scope.night) return std::to_underlying(*scope.night);
    return scope.from.toString(Qt::ISODate) + u'/' + scope.to.toString(Qt::ISODate);
}

} // namespace

AbpmSetupView::AbpmSetupView(LocalSettings& settings, workflows::AppContext& app)
    : m_settings(settings),
      m_app(app),
      m_device(new DeviceComboBox(app.pool,
                                  {{tr("Choose a device"), u""_s},
                                   {tr("Simulated night"), u"sim:"_s},
                                   {tr("Simulated night, accelerated"), u"sim:speed=200"_s}},
                                  device::Capability::Cuff)),
      //: Choice of the device that supplies the trigger signal.
      m_sensor(new DeviceComboBox(app.pool, {{tr("Same device as the cuff"), u""_s}}, device::Capability::PulseWave)),
      m_signal(new EnumComboBox<trigger::TriggerSignal>("nightSignal", &NightFormatter::displayName)),
      m_distance(makeSetupSpinBox("siteDistance", static_cast<int>(trigger::minSiteDistance) - 1,
                                  static_cast<int>(trigger::maxSiteDistance), 0, tr(" cm"))),
      m_hours(makeSetupSpinBox("nightHours", 1, 24, 8, tr(" h"))),
      //: The arm that wears the cuff is not stated.
      m_arm(new EnumComboBox<clinical::Arm>("nightArm", &RecordFormatter::displayName, tr("Not recorded"))),
      m_form(new QFormLayout),
      m_ruleLabel(makeLabel("plain")),
      m_baselineLabel(makeLabel("small")),
      //: Check box: ignore the stored baseline of the trigger signal.
      m_relearn(new QCheckBox(tr("Learn the baseline a&fresh"))),
      //: Button that opens the trigger settings.
      m_triggerSettingsButton(makeButton("nightOptions", tr("&When to measure…"))),
      m_startButton(makeButton("startNight", tr("&Start monitoring"), "primary")),
      //: Button that evaluates 24 hours of stored readings.
      m_dayStudyButton(makeButton("reviewDay", tr("24-h&our ABPM…"), "small")),
      m_emptyLabel(makeLabel("muted")),
      m_studyTable(new ItemTable<records::AbpmStudyEntry>(
          "nights", tr("ABPM studies"), abpmStudyRowKey,
          //: Column title: date and time at which the study began.
          {{tr("Start"), 190, [](const records::AbpmStudyEntry& entry) { return entry.scope.from; }},
           //: Column title: the kind of study.
           {tr("Type"), 0},
           //: Column title: status of the report (draft or signed).
           {tr("Report"), 0}}))
{
    addPrintShortcut(*this, [this] {
        if (const auto& chart = m_app.patient.chart())
            new PrintPreviewDialog(*this, m_app, {makePrintableTable(m_app, *m_studyTable, &chart->patient)});
    });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makePlanCard());
    column->addWidget(makeStudyListCard(), 1);
    setFocusProxy(m_device);
    connectControls();
    connect(&app.session, &workflows::Session::accessChanged, this, &AbpmSetupView::refresh);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &AbpmSetupView::refresh);
    refresh();
}

QWidget* AbpmSetupView::makeControls()
{
    m_device->setObjectName("nightDevice");
    m_sensor->setObjectName("nightSensor");
    //: Shown in the distance field until a distance is entered.
    m_distance->setSpecialValueText(tr("Not measured"));
    addField(*m_form, tr("&Cuff"), m_device);
    addField(*m_form, tr("S&ensor"), m_sensor);
    addField(*m_form, tr("S&ignal"), m_signal);
    //: Difference between the path lengths from the heart to the two pulse sites.
    addField(*m_form, tr("&Distance"), m_distance);
    //: Duration of the monitoring, in hours.
    addField(*m_form, tr("&Length"), m_hours);
    addField(*m_form, tr("&Arm"), m_arm);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_triggerSettingsButton);
    buttons->addWidget(m_startButton, 1);
    auto* controls = new QWidget;
    controls->setFixedWidth(400);
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins({});
    column->addLayout(m_form);
    column->addStretch();
    column->addLayout(buttons);
    return controls;
}

QWidget* AbpmSetupView::makePlanCard()
{
    auto* advice = makeLabel(
        "plain", tr("Put the cuff on one arm and the finger sensor on the other hand. Show the patient how to remove "
                    "the cuff. The first reading starts immediately: stay until it has succeeded."));
    auto* words = new QVBoxLayout;
    words->setSpacing(9);
    words->addWidget(makeLabel("title", tr("Nocturnal monitoring")));
    for (QLabel* label : {advice, m_ruleLabel, m_baselineLabel}) {
        label->setWordWrap(true);
        words->addWidget(label);
    }
    m_baselineLabel->setObjectName("nightBaseline");
    m_relearn->setObjectName("relearn");
    words->addWidget(m_relearn);
    words->addStretch();

    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(24, 16, 20, 16);
    row->setSpacing(32);
    row->addLayout(words, 1);
    row->addWidget(makeControls());
    return card;
}

QWidget* AbpmSetupView::makeStudyListCard()
{
    auto* head = new QHBoxLayout;
    head->addWidget(makeLabel("heading", tr("ABPM studies")), 1);
    head->addWidget(m_dayStudyButton);
    m_emptyLabel->setAlignment(Qt::AlignCenter);
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(16, 10, 16, 10);
    column->addLayout(head);
    column->addWidget(m_studyTable, 1);
    column->addWidget(m_emptyLabel, 1);
    return card;
}

void AbpmSetupView::connectControls()
{
    connect(m_device, &DeviceComboBox::addressSelected, this, [this](const QString& address) {
        m_settings.setNightDevice(address.trimmed());
        updatePlanDisplay();
    });
    connect(m_sensor, &DeviceComboBox::addressSelected, this, [this](const QString& address) {
        m_sensorAddress = address.trimmed();
        updatePlanDisplay();
    });
    connect(m_signal, &QComboBox::currentIndexChanged, this, [this] {
        m_plan.choice.signal = m_signal->value();
        m_plan.rule.levels = {defaultTriggerLevel(m_signal->value())};
        updatePlanDisplay();
    });
    connect(m_distance, &QSpinBox::valueChanged, this, &AbpmSetupView::updatePlanDisplay);
    connect(m_relearn, &QCheckBox::toggled, this, &AbpmSetupView::updatePlanDisplay);
    connect(m_triggerSettingsButton, &QPushButton::clicked, this, [this] {
        AbpmDialogs::editTriggerSettings(*this, m_app, m_plan, [this](const trigger::NightPlan& plan) {
            m_plan = plan;
            updatePlanDisplay();
        });
    });
    connect(m_startButton, &QPushButton::clicked, this, [this] {
        if (m_settings.nightDevice().isEmpty())
            m_app.notifications.post(tr("Choose a device for the cuff first."));
        else
            emit nightRequested(plannedNight(), m_relearn->isChecked() ? records::BaselineSource::LearnAnew
                                                                       : records::BaselineSource::StoredBaseline);
    });
    connect(m_dayStudyButton, &QPushButton::clicked, this, &AbpmSetupView::dayStudyRequested);
    connect(m_studyTable, &TableView::rowActivated, this,
            [this] { emit studyRequested(records::AbpmScope(m_studyTable->selectedItem()->scope)); });
}

records::Night AbpmSetupView::plannedNight() const
{
    records::Night night;
    night.device = m_settings.nightDevice();
    night.sensor = m_sensorAddress;
    night.arm = m_arm->selectedValue();
    night.plan = m_plan;
    night.plan.length = 3600.0 * m_hours->value();
    if (m_plan.choice.signal == trigger::TriggerSignal::Pwv && m_distance->value() > m_distance->minimum())
        night.plan.choice.distance = m_distance->value();
    return night;
}

std::optional<records::StoredBaseline> AbpmSetupView::findStoredBaseline() const
{
    const records::Night planned = plannedNight();
    const bool simulated = m_app.session.preferences().demo || workflows::isSimulated(planned.device) ||
                           workflows::isSimulated(planned.sensor);
    return findBaseline(m_baselines, planned.plan.choice, simulated);
}

void AbpmSetupView::updatePlanDisplay()
{
    m_device->setAddress(m_settings.nightDevice());
    m_sensor->setAddress(m_sensorAddress);
    m_form->setRowVisible(m_distance, m_plan.choice.signal == trigger::TriggerSignal::Pwv);
    const auto stored = findStoredBaseline();
    trigger::NightPlan plan = plannedNight().plan;
    if (stored && !m_relearn->isChecked()) plan.rule.learn = 0;
    m_ruleLabel->setText(NightFormatter::describePlan(plan));
    m_relearn->setVisible(stored.has_value());
    if (!m_app.patient.chart())
        m_baselineLabel->setText(tr("Open a patient to start nocturnal monitoring."));
    else if (stored)
        m_baselineLabel->setText(
            //: %1 is a date, %2 the stored baseline of the trigger signal.
            tr("Baseline from %1: %2.")
                .arg(RecordFormatter::formatDate(stored->at.date()),
                     NightFormatter::describeBaseline(plan.choice.signal, stored->baseline)));
    else
        m_baselineLabel->setText(
            tr("No baseline is stored for this signal yet, so monitoring begins with a learning phase."));
}

void AbpmSetupView::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void AbpmSetupView::setStarting(bool starting)
{
    m_startButton->setText(starting ? tr("Checking the devices…") : tr("&Start monitoring"));
}

void AbpmSetupView::refresh()
{
    m_request.cancel();
    m_baselines.clear();
    m_relearn->setChecked(false);
    // If the patient is unchanged, the old list stays until the new one has loaded, which preserves the selection.
    const auto listed = m_app.patient.chart() ? std::optional(m_app.patient.chart()->patient.key) : std::nullopt;
    if (std::exchange(m_listedPatient, listed) != listed || !listed) showStudies({});
    if (const auto& chart = m_app.patient.chart(); chart && chart->patient.care.avoidArm)
        m_arm->setSelectedValue(findPreferredArm(*chart));
    updatePlanDisplay();
    m_startButton->setEnabled(m_app.patient.chart() != nullptr);
    m_dayStudyButton->setEnabled(m_app.patient.chart() != nullptr);
    if (!m_app.patient.chart() || !isVisible()) return;
    m_request.start(
        [patient = m_app.patient.chart()->patient.key](records::Records& records) {
            return records::catchErrors([&] {
                return std::pair(unwrap(loadBaselines(records, patient)), unwrap(listAbpmStudies(records, patient)));
            });
        },
        [this](auto&& found) {
            if (!found) {
                showStudies({});
                m_emptyLabel->setText(Formatter::formatMessage(found.error().message));
                return;
            }
            m_baselines = std::move(found->first);
            showStudies(std::move(found->second));
            updatePlanDisplay();
        });
}

void AbpmSetupView::showStudies(std::vector<records::AbpmStudyEntry> entries)
{
    m_emptyLabel->setText(m_app.patient.chart() ? tr("No studies yet.")
                                                : tr("Open a patient to see their ABPM studies."));
    m_emptyLabel->setVisible(entries.empty());
    m_studyTable->setVisible(!entries.empty());
    m_studyTable->setItems(std::move(entries), [](const records::AbpmStudyEntry& entry) -> std::vector<TableCell> {
        const auto& [scope, night, version, signature] = entry;
        return {{RecordFormatter::formatDateTime(scope.from), TableCell::Weight::Strong},
                {StudyFormatter::describeKind(entry)},
                {RecordFormatter::describeSignatureStatus(version, signature), TableCell::Weight::Plain,
                 signature ? clinical::Severity::Fine : clinical::Severity::Raised}};
    });
}

} // namespace sphygma::ui
