#include "ui/desktop/devices/device_options_form.h"

#include "ui/desktop/widgets/input_parsing.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_names.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpressionValidator>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

QWidget* makeOptionComboBox(const device::OptionSpec& option, const QString& value)
{
    auto* comboBox = new QComboBox;
    for (const std::string& choice : option.choices)
        comboBox->addItem(DeviceNames::choiceLabel(choice), QString::fromStdString(choice));
    const QString selected = value.isEmpty() ? QString::fromStdString(option.defaultChoice) : value;
    comboBox->setCurrentIndex(std::max(0, comboBox->findData(selected, Qt::UserRole, Qt::MatchFixedString)));
    return comboBox;
}

QWidget* makeOptionLineEdit(const device::OptionSpec& option, const QString& value)
{
    auto* line = new QLineEdit(value);
    line->setPlaceholderText(formatNumberInput(option.defaultNumber));
    // A comma would end the option in the address. In a number it is taken as the decimal separator.
    if (option.type == device::OptionSpec::Type::Text)
        line->setValidator(new QRegularExpressionValidator(QRegularExpression(u"[^,]*"_s), line));
    return line;
}

} // namespace

DeviceOptionsForm::DeviceOptionsForm(const device::AddressParts& address)
{
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    for (const device::OptionSpec& option : device::listOptions(address.kind)) {
        const auto given = address.options.find(option.key);
        const QString value = given == address.options.end() ? QString() : QString::fromStdString(given->second);
        QWidget* field = option.type == device::OptionSpec::Type::Choice ? makeOptionComboBox(option, value)
                                                                         : makeOptionLineEdit(option, value);
        field->setObjectName(u"option-"_s + QString::fromStdString(option.key));
        addField(*form, DeviceNames::optionLabel(option.key), field);
        m_fields.emplace_back(option, field);
    }
}

device::OptionParser::Values DeviceOptionsForm::values() const
{
    device::OptionParser::Values values;
    for (const auto& [option, field] : m_fields) {
        const std::string value =
            option.type == device::OptionSpec::Type::Choice
                ? static_cast<QComboBox*>(field)->currentData().toString().toStdString()
                : static_cast<QLineEdit*>(field)->text().trimmed().replace(u',', u'.').toStdString();
        if (!value.empty() && value != option.defaultChoice) values.emplace(option.key, value);
    }
    return values;
}

} // namespace sphygma::ui
