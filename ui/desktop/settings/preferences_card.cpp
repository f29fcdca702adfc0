#include "ui/desktop/settings/preferences_card.h"

#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/finding_wording.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/wording.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace sphygma::ui {

QString PreferencesCard::alertLabel(clinical::Limit limit)
{
    using enum clinical::Limit;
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
      m_scheme(new Choice<clinical::Scheme>("scheme", &FindingWording::of)),
      m_paper(new Choice<records::Paper>("paper", &paperName)),
      m_clinic(new QLineEdit),
      m_idle(makeNumber("idle", {}, records::longestIdleMinutes)),
      m_signal(makeButton("outgoingSignal", tr("&Outgoing signal…"))),
      m_save(makeButton("savePreferences", tr("&Save"), "accept"))
{
    QFormLayout& form = makeFormCard(*this);
    form.addRow(makeLabel("heading", tr("For everybody who uses this database")));
    addField(form, tr("&Categories"), m_scheme);
    QHBoxLayout* row = nullptr;
    for (const auto limit : allOf<clinical::Limit>()) {
        const QString title = alertLabel(limit);
        if (!isUpper(limit)) {
            auto* pair = new QWidget;
            row = new QHBoxLayout(pair);
            row->setContentsMargins({});
            addField(form, title, pair);
        }
        QSpinBox* number = makeNumber(namesOf(limit).at(static_cast<std::size_t>(limit)),
                                      isUpper(limit) ? QStringLiteral("≥ ") : QStringLiteral("≤ "), 400);
        number->setSuffix(limit >= clinical::Limit::PulseLow ? tr(" /min") : tr(" mmHg"));
        number->setAccessibleName((isUpper(limit) ? tr("%1, upper limit") : tr("%1, lower limit")).arg(title));
        row->addWidget(m_limits[limit] = number);
    }
    m_clinic->setObjectName("clinic");
    m_clinic->setPlaceholderText(tr("It heads the reports"));
    m_idle->setSuffix(tr(" min without a key or a click"));
    addField(form, tr("Clinic"), m_clinic);
    addField(form, tr("&Paper"), m_paper);
    addField(form, tr("Lock a&fter"), m_idle);
    auto* end = new QHBoxLayout;
    end->setSpacing(8);
    auto* who = makeLabel("small", tr("A physician or an administrator may change these."));
    who->setWordWrap(true);
    end->addWidget(who, 1);
    end->addWidget(m_signal);
    end->addWidget(m_save);
    form.addRow(end);

    connect(m_signal, &QPushButton::clicked, this, &PreferencesCard::chooseSignal);
    connect(m_scheme, &QComboBox::currentIndexChanged, this, &PreferencesCard::follow);
    connect(m_paper, &QComboBox::currentIndexChanged, this, &PreferencesCard::follow);
    connect(m_clinic, &QLineEdit::textChanged, this, &PreferencesCard::follow);
    connect(&app.session, &workflows::Session::preferencesChanged, this, &PreferencesCard::showStored);
    connect(&app.session, &workflows::Session::accessChanged, this, &PreferencesCard::showStored);
    connect(m_save, &QPushButton::clicked, this, [this] {
        m_app.session.change(
            *this, [preferences = typed()](records::Records& records) { return savePreferences(records, preferences); },
            [this](const Result<void>& saved) {
                m_app.notifications.post(saved ? tr("The settings were saved.") : Wording::of(saved.error().message));
            });
    });
    showStored();
}

QString PreferencesCard::paperName(records::Paper paper)
{
    using enum records::Paper;
    switch (paper) {
    case A4: return tr("A4");
    case Letter: return tr("Letter", "paper");
    }
    return {};
}

QSpinBox* PreferencesCard::makeNumber(const char* name, const QString& prefix, int most) const
{
    auto* number = new QSpinBox;
    number->setObjectName(QLatin1StringView(name));
    number->setRange(0, most);
    number->setPrefix(prefix);
    number->setButtonSymbols(QAbstractSpinBox::NoButtons);
    connect(number, &QSpinBox::valueChanged, this, &PreferencesCard::follow);
    return number;
}

void PreferencesCard::chooseSignal()
{
    auto* dialog = new FormDialog(*this, tr("Outgoing signal"),
                                  tr("Each workstation passes the live monitor's alarms on as a line of JSON: to a "
                                     "file, or to a program, which is run without a shell."),
                                  tr("Save"));
    auto* file = dialog->addLine("signalFile", tr("File"), m_app.session.preferences().signalFile,
                                 tr("A whole path that ends in .jsonl"));
    auto* program = dialog->addLine("signalProgram", tr("Program"), m_app.session.preferences().signalProgram,
                                    tr("A whole path, with no arguments"));
    dialog->openToSave(m_app, [this, file, program]() -> workflows::DatabaseChange {
        records::Preferences preferences = m_app.session.preferences();
        preferences.signalFile = file->text().trimmed();
        preferences.signalProgram = program->text().trimmed();
        return [preferences](records::Records& records) { return savePreferences(records, preferences); };
    });
}

void PreferencesCard::showStored()
{
    const records::Preferences& stored = m_app.session.preferences();
    m_scheme->choose(stored.scheme);
    m_paper->choose(stored.paper);
    m_clinic->setText(stored.clinic);
    m_idle->setValue(stored.idleMinutes);
    for (const auto& [limit, number] : m_limits)
        number->setValue(stored.limits[limit]);
    follow();
}

void PreferencesCard::follow()
{
    setEnabled(m_app.session.may(records::Right::Decide));
    m_idle->setEnabled(m_app.session.may(records::Right::Administer));
    m_signal->setEnabled(m_app.session.may(records::Right::Administer));
    m_save->setEnabled(typed() != m_app.session.preferences());
}

records::Preferences PreferencesCard::typed() const
{
    records::Preferences preferences = m_app.session.preferences();
    preferences.scheme = m_scheme->value();
    preferences.paper = m_paper->value();
    preferences.clinic = m_clinic->text();
    preferences.idleMinutes = m_idle->value();
    for (const auto& [limit, number] : m_limits)
        preferences.limits[limit] = number->value();
    return preferences;
}

} // namespace sphygma::ui
