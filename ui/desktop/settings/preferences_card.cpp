#include "ui/desktop/settings/preferences_card.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/record_formatter.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace sphygma::ui {

QString PreferencesCard::alertLabel(clinical::VitalLimit limit)
{
    using enum clinical::VitalLimit;
    switch (limit) {
    case SystolicLow:
    case SystolicHigh: return tr("Systolic alert");
    case DiastolicLow:
    case DiastolicHigh: return tr("Diastolic alert");
    case PulseLow:
    case PulseHigh: return tr("Pulse alert");
    }
    return {};
}

PreferencesCard::PreferencesCard(workflows::AppContext& app)
    : m_app(app),
      m_scheme(new EnumComboBox<clinical::Guideline>("scheme", &FindingFormatter::displayName)),
      m_paper(new EnumComboBox<records::PaperSize>("paper", &paperName)),
      m_clinic(new QLineEdit),
      m_idleMinutes(makeSpinBox("idle", {}, records::maxIdleMinutes)),
      m_alarmOutputButton(makeButton("outgoingSignal", tr("Alarm &output…"))),
      m_save(makeButton("savePreferences", tr("&Save"), "accept"))
{
    QFormLayout& form = makeFormCard(*this);
    form.addRow(makeLabel("heading", tr("For all users of this database")));
    //: Label: the guideline by which blood pressure is classified.
    addField(form, tr("&Classification"), m_scheme);
    QHBoxLayout* row = nullptr;
    for (const auto limit : enumValues<clinical::VitalLimit>()) {
        const QString title = alertLabel(limit);
        if (!isUpper(limit)) {
            auto* pair = new QWidget;
            row = new QHBoxLayout(pair);
            row->setContentsMargins({});
            addField(form, title, pair);
        }
        QSpinBox* number = makeSpinBox(namesOf(limit).at(static_cast<std::size_t>(limit)),
                                       isUpper(limit) ? QStringLiteral("≥ ") : QStringLiteral("≤ "), 400);
        number->setSuffix(limit >= clinical::VitalLimit::PulseLow ? tr(" /min") : tr(" mmHg"));
        //: %1 is the name of an alert, such as "Systolic alert".
        number->setAccessibleName(
            (isUpper(limit) ? tr("%1, upper limit")
                            : /*: %1 is the name of an alert, such as "Systolic alert". */ tr("%1, lower limit"))
                .arg(title));
        row->addWidget(m_limits[limit] = number);
    }
    m_clinic->setObjectName("clinic");
    m_clinic->setPlaceholderText(tr("Shown in the report header"));
    //: Suffix of the number of minutes after which the window locks.
    m_idleMinutes->setSuffix(tr(" min of inactivity"));
    addField(form, tr("Clinic"), m_clinic);
    addField(form, tr("&Paper size"), m_paper);
    addField(form, tr("Lock a&fter"), m_idleMinutes);
    auto* end = new QHBoxLayout;
    end->setSpacing(8);
    auto* who = makeLabel("small", tr("Only a physician or an administrator can change these."));
    who->setWordWrap(true);
    end->addWidget(who, 1);
    end->addWidget(m_alarmOutputButton);
    end->addWidget(m_save);
    form.addRow(end);

    connect(m_alarmOutputButton, &QPushButton::clicked, this, &PreferencesCard::openAlarmOutputDialog);
    connect(m_scheme, &QComboBox::currentIndexChanged, this, &PreferencesCard::updateEnabledState);
    connect(m_paper, &QComboBox::currentIndexChanged, this, &PreferencesCard::updateEnabledState);
    connect(m_clinic, &QLineEdit::textChanged, this, &PreferencesCard::updateEnabledState);
    connect(&app.session, &workflows::Session::preferencesChanged, this, &PreferencesCard::loadStoredValues);
    connect(&app.session, &workflows::Session::accessChanged, this, &PreferencesCard::loadStoredValues);
    connect(m_save, &QPushButton::clicked, this, [this] {
        m_app.session.applyChange(
            *this,
            [loaded = m_app.session.preferences(), edited = enteredPreferences()](records::Records& records) {
                return savePreferences(records, loaded, edited);
            },
            [this](const Result<void>& saved) {
                m_app.notifications.post(saved ? tr("The settings were saved.")
                                               : Formatter::formatMessage(saved.error().message));
            });
    });
    loadStoredValues();
}

QString PreferencesCard::paperName(records::PaperSize paper)
{
    using enum records::PaperSize;
    switch (paper) {
    case A4: return tr("A4");
    case Letter: return tr("Letter", "paper");
    }
    return {};
}

QSpinBox* PreferencesCard::makeSpinBox(const char* name, const QString& prefix, int maximum) const
{
    auto* number = new QSpinBox;
    number->setObjectName(QLatin1StringView(name));
    number->setRange(0, maximum);
    number->setPrefix(prefix);
    number->setButtonSymbols(QAbstractSpinBox::NoButtons);
    connect(number, &QSpinBox::valueChanged, this, &PreferencesCard::updateEnabledState);
    return number;
}

void PreferencesCard::openAlarmOutputDialog()
{
    auto* dialog = new FormDialog(*this, tr("Alarm output"),
                                  tr("Each workstation forwards every alarm of the live monitor as a line of JSON, to "
                                     "a file or to a program. The program is run without a shell."),
                                  tr("Save"));
    auto* file = dialog->addLineEdit("signalFile", tr("File"), m_app.session.preferences().alarmFile,
                                     tr("Absolute path ending in .jsonl"));
    auto* program = dialog->addLineEdit("signalProgram", tr("Program"), m_app.session.preferences().alarmProgram,
                                        tr("Absolute path, without arguments"));
    dialog->openToSave(m_app, [loaded = m_app.session.preferences(), file, program]() -> workflows::DatabaseChange {
        records::Preferences preferences = loaded;
        preferences.alarmFile = file->text().trimmed();
        preferences.alarmProgram = program->text().trimmed();
        return
            [loaded, preferences](records::Records& records) { return savePreferences(records, loaded, preferences); };
    });
}

void PreferencesCard::loadStoredValues()
{
    const records::Preferences& stored = m_app.session.preferences();
    m_scheme->setSelectedValue(stored.scheme);
    m_paper->setSelectedValue(stored.paper);
    m_clinic->setText(stored.clinic);
    m_idleMinutes->setValue(stored.idleMinutes);
    for (const auto& [limit, number] : m_limits)
        number->setValue(stored.limits[limit]);
    updateEnabledState();
}

void PreferencesCard::updateEnabledState()
{
    setEnabled(m_app.session.hasRight(records::Permission::ClinicalDecisions));
    m_idleMinutes->setEnabled(m_app.session.hasRight(records::Permission::Administration));
    m_alarmOutputButton->setEnabled(m_app.session.hasRight(records::Permission::Administration));
    m_save->setEnabled(enteredPreferences() != m_app.session.preferences());
}

records::Preferences PreferencesCard::enteredPreferences() const
{
    records::Preferences preferences = m_app.session.preferences();
    preferences.scheme = m_scheme->value();
    preferences.paper = m_paper->value();
    preferences.clinic = m_clinic->text();
    preferences.idleMinutes = m_idleMinutes->value();
    for (const auto& [limit, number] : m_limits)
        preferences.limits[limit] = number->value();
    return preferences;
}

} // namespace sphygma::ui
