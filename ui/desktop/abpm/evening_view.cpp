#include "ui/desktop/abpm/evening_view.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/abpm/night_dialogs.h"
#include "ui/desktop/common/local_settings.h"
#include "ui/desktop/devices/device_choice.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/night_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

namespace {

QSpinBox* makeCounter(const char* name, int least, int most, int value, const QString& suffix)
{
    auto* box = new QSpinBox;
    box->setObjectName(QLatin1StringView(name));
    box->setRange(least, most);
    box->setValue(value);
    box->setSuffix(suffix);
    box->setButtonSymbols(QAbstractSpinBox::NoButtons);
    return box;
}

/// A review is identified by its night, or else by its period.
RowKey reviewKey(const records::ReviewEntry& entry)
{
    const records::Scope& scope = entry.scope;
    if (scope.night) return std::to_underlying(*scope.night);
    return scope.from.toString(Qt::ISODate) + u'/' + scope.to.toString(Qt::ISODate);
}

} // namespace

EveningView::EveningView(LocalSettings& settings, workflows::AppContext& app)
    : m_settings(settings),
      m_app(app),
      m_device(new DeviceChoice(app.pool,
                                {{tr("Choose a device"), u""_s},
                                 {tr("Simulated night"), u"sim:"_s},
                                 {tr("Simulated night, in a few minutes"), u"sim:speed=200"_s}},
                                device::Ability::Cuff)),
      m_sensor(new DeviceChoice(app.pool, {{tr("The cuff's device"), u""_s}}, device::Ability::PulseWave)),
      m_signal(new Choice<trigger::Signal>("nightSignal", &NightWording::of)),
      m_distance(makeCounter("siteDistance", static_cast<int>(trigger::leastDistance) - 1,
                             static_cast<int>(trigger::mostDistance), 0, tr(" cm"))),
      m_hours(makeCounter("nightHours", 1, 24, 8, tr(" h"))),
      m_arm(new Choice<clinical::Arm>("nightArm", &RecordWording::of, tr("Not noted"))),
      m_form(new QFormLayout),
      m_rule(makeLabel("plain")),
      m_baseline(makeLabel("small")),
      m_relearn(new QCheckBox(tr("Learn it a&fresh"))),
      m_options(makeButton("nightOptions", tr("&When to measure…"))),
      m_start(makeButton("startNight", tr("&Start the night"), "primary")),
      m_day(makeButton("reviewDay", tr("Review 24 h&ours…"), "small")),
      m_none(makeLabel("muted")),
      m_list(new ItemTable<records::ReviewEntry>(
          "nights", tr("Nights and days"), reviewKey,
          {{tr("From"), 190, [](const records::ReviewEntry& entry) { return entry.scope.from; }},
           {tr("What"), 0},
           {tr("Report"), 0}}))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makePlanCard());
    column->addWidget(makeList(), 1);
    setFocusProxy(m_device);
    connectControls();
    connect(&app.session, &workflows::Session::accessChanged, this, &EveningView::refresh);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &EveningView::refresh);
    refresh();
}

QWidget* EveningView::makeControls()
{
    m_device->setObjectName("nightDevice");
    m_sensor->setObjectName("nightSensor");
    m_distance->setSpecialValueText(tr("Measure it"));
    addField(*m_form, tr("&Cuff"), m_device);
    addField(*m_form, tr("S&ensor"), m_sensor);
    addField(*m_form, tr("S&ignal"), m_signal);
    addField(*m_form, tr("&Distance"), m_distance);
    addField(*m_form, tr("&Length"), m_hours);
    addField(*m_form, tr("&Arm"), m_arm);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_options);
    buttons->addWidget(m_start, 1);
    auto* controls = new QWidget;
    controls->setFixedWidth(400);
    auto* column = new QVBoxLayout(controls);
    column->setContentsMargins({});
    column->addLayout(m_form);
    column->addStretch();
    column->addLayout(buttons);
    return controls;
}

QWidget* EveningView::makePlanCard()
{
    auto* advice = makeLabel(
        "plain", tr("Put the cuff on one arm, and the finger sensor on the other hand. Show the patient how to take "
                    "the cuff off. The first reading comes at once: stay until it has worked."));
    auto* words = new QVBoxLayout;
    words->setSpacing(9);
    words->addWidget(makeLabel("title", tr("Measure through the night")));
    for (QLabel* label : {advice, m_rule, m_baseline}) {
        label->setWordWrap(true);
        words->addWidget(label);
    }
    m_baseline->setObjectName("nightBaseline");
    m_relearn->setObjectName("relearn");
    words->addWidget(m_relearn);
    words->addStretch();

    auto* card = new QFrame;
    setLook(*card, "card");
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(24, 16, 20, 16);
    row->setSpacing(32);
    row->addLayout(words, 1);
    row->addWidget(makeControls());
    return card;
}

QWidget* EveningView::makeList()
{
    auto* head = new QHBoxLayout;
    head->addWidget(makeLabel("heading", tr("Nights and days")), 1);
    head->addWidget(m_day);
    m_none->setAlignment(Qt::AlignCenter);
    auto* card = new QFrame;
    setLook(*card, "card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(16, 10, 16, 10);
    column->addLayout(head);
    column->addWidget(m_list, 1);
    column->addWidget(m_none, 1);
    return card;
}

void EveningView::connectControls()
{
    connect(m_device, &DeviceChoice::addressChosen, this, [this](const QString& address) {
        m_settings.setNightDevice(address.trimmed());
        showPlan();
    });
    connect(m_sensor, &DeviceChoice::addressChosen, this, [this](const QString& address) {
        m_sensorAddress = address.trimmed();
        showPlan();
    });
    connect(m_signal, &QComboBox::currentIndexChanged, this, [this] {
        m_plan.choice.signal = m_signal->value();
        m_plan.rule.levels = {usualLevelOf(m_signal->value())};
        showPlan();
    });
    connect(m_distance, &QSpinBox::valueChanged, this, &EveningView::showPlan);
    connect(m_relearn, &QCheckBox::toggled, this, &EveningView::showPlan);
    connect(m_options, &QPushButton::clicked, this, [this] {
        NightDialogs::chooseRule(*this, m_app, m_plan, [this](const trigger::Plan& plan) {
            m_plan = plan;
            showPlan();
        });
    });
    connect(m_start, &QPushButton::clicked, this, [this] {
        if (m_settings.nightDevice().isEmpty())
            m_app.notifications.post(tr("Choose the cuff's device first."));
        else
            emit nightRequested(night(), m_relearn->isChecked() ? records::StartFrom::Scratch
                                                                : records::StartFrom::StoredBaseline);
    });
    connect(m_day, &QPushButton::clicked, this, &EveningView::dayRequested);
    connect(m_list, &TableView::opened, this,
            [this] { emit reviewRequested(records::Scope(m_list->selectedItem()->scope)); });
}

records::Night EveningView::night() const
{
    records::Night night;
    night.device = m_settings.nightDevice();
    night.sensor = m_sensorAddress;
    night.arm = m_arm->chosen();
    night.plan = m_plan;
    night.plan.length = 3600.0 * m_hours->value();
    if (m_plan.choice.signal == trigger::Signal::Pwv && m_distance->value() > m_distance->minimum())
        night.plan.choice.distance = m_distance->value();
    return night;
}

std::optional<records::StoredBaseline> EveningView::baseline() const
{
    const records::Night planned = night();
    const bool simulated = m_app.session.preferences().demo || workflows::isSimulated(planned.device) ||
                           workflows::isSimulated(planned.sensor);
    return baselineFor(m_baselines, planned.plan.choice, simulated);
}

void EveningView::showPlan()
{
    m_device->showAddress(m_settings.nightDevice());
    m_sensor->showAddress(m_sensorAddress);
    m_form->setRowVisible(m_distance, m_plan.choice.signal == trigger::Signal::Pwv);
    const auto stored = baseline();
    trigger::Plan plan = night().plan;
    if (stored && !m_relearn->isChecked()) plan.rule.learn = 0;
    m_rule->setText(NightWording::ruleOf(plan));
    m_relearn->setVisible(stored.has_value());
    if (!m_app.patient.chart())
        m_baseline->setText(tr("Open a patient to start a night."));
    else if (stored)
        m_baseline->setText(
            tr("Baseline of %1: %2.")
                .arg(RecordWording::of(stored->at.date()), NightWording::of(plan.choice.signal, stored->baseline)));
    else
        m_baseline->setText(tr("No baseline of this signal is stored yet, so the night begins by learning."));
}

void EveningView::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void EveningView::showStarting(bool starting)
{
    m_start->setText(starting ? tr("Trying the devices…") : tr("&Start the night"));
}

void EveningView::refresh()
{
    m_request.cancel();
    m_baselines.clear();
    m_relearn->setChecked(false);
    // The same patient's list stays until the new one has come, so that it keeps its selection.
    const auto listed = m_app.patient.chart() ? std::optional(m_app.patient.chart()->patient.key) : std::nullopt;
    if (std::exchange(m_listedPatient, listed) != listed || !listed) showEntries({});
    showPlan();
    m_start->setEnabled(m_app.patient.chart() != nullptr);
    m_day->setEnabled(m_app.patient.chart() != nullptr);
    if (!m_app.patient.chart() || !isVisible()) return;
    m_request.start(
        [patient = m_app.patient.chart()->patient.key](records::Records& records) {
            return records::attempt(
                [&] { return std::pair(must(baselinesOf(records, patient)), must(reviewsOf(records, patient))); });
        },
        [this](auto&& found) {
            if (!found) {
                showEntries({});
                m_none->setText(Wording::of(found.error().message));
                return;
            }
            m_baselines = std::move(found->first);
            showEntries(std::move(found->second));
            showPlan();
        });
}

void EveningView::showEntries(std::vector<records::ReviewEntry> entries)
{
    m_none->setText(m_app.patient.chart() ? tr("There is none yet.") : tr("Open a patient to see their nights."));
    m_none->setVisible(entries.empty());
    m_list->setVisible(!entries.empty());
    m_list->setItems(std::move(entries), [](const records::ReviewEntry& entry) -> std::vector<Cell> {
        const auto& [scope, night, version, signature] = entry;
        const QString what =
            night ? Wording::row({tr("Night"), NightWording::of(night->plan.choice.signal),
                                  NightWording::endingOf(*night), night->simulated ? tr("Simulated") : QString()})
                  : tr("Readings of %1").arg(NightWording::lengthOf(static_cast<Seconds>(scope.from.secsTo(scope.to))));
        return {{RecordWording::of(scope.from), Cell::Weight::Strong},
                {what},
                {RecordWording::stateOf(version, signature), Cell::Weight::Plain,
                 signature ? clinical::Severity::Fine : clinical::Severity::Raised}};
    });
}

} // namespace sphygma::ui
