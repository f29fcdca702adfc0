#include "ui/desktop/devices/device_dialog.h"

#include "ui/desktop/devices/device_options_form.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/device_names.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

using namespace Qt::StringLiterals;

namespace sphygma::ui {

void DeviceDialog::ask(QWidget& parent, const Request& request, const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new DeviceDialog(parent, request);
    dialog->openWithAction([dialog, chosen] {
        const device::DeviceAddress address = records::unwrap(device::parseAddress(dialog->enteredAddress()));
        chosen(QString::fromStdString(address.text));
    });
}

DeviceDialog::DeviceDialog(QWidget& parent, const Request& request)
    : FormDialog(parent, tr("Choose a device"), tr("Empty fields keep their default values."), tr("Choose")),
      m_initial(device::splitAddress(request.address.toStdString())),
      m_kind(new QComboBox),
      m_port(new QComboBox),
      m_file(new QLineEdit),
      m_options(new QScrollArea)
{
    addKindField(request.need);
    addPortField(request.ports);
    addFileField();
    m_options->setFrameShape(QFrame::NoFrame);
    m_options->setFocusPolicy(Qt::NoFocus);
    m_options->setWidgetResizable(true);
    m_options->setFixedHeight(250);
    addRow({}, m_options);
    updateFields();
    connect(m_kind, &QComboBox::currentIndexChanged, this, &DeviceDialog::updateFields);
}

void DeviceDialog::addKindField(std::optional<device::Capability> need)
{
    using device::Capability;
    const auto offer = [this](std::string_view kind) {
        m_kind->addItem(DeviceNames::kindName(kind), QString::fromUtf8(kind));
    };
    offer("sphygma");
    for (const device::Driver& driver : device::drivers())
        if (!need || driver.hasCapability(*need)) offer(driver.name);
    if (need.value_or(Capability::Cuff) == Capability::Cuff) offer("text");
    if (need != Capability::Service) offer("replay");
    offer("sim");
    m_kind->setObjectName("deviceKind");
    m_kind->setCurrentIndex(std::max(0, m_kind->findData(QString::fromStdString(m_initial.kind))));
    addRow(tr("Device"), m_kind);
}

void DeviceDialog::addPortField(const std::vector<device::PortInfo>& ports)
{
    m_port->setObjectName("devicePort");
    m_port->setEditable(true);
    m_port->lineEdit()->setPlaceholderText(u"/dev/ttyUSB0"_s);
    for (const device::PortInfo& port : ports)
        m_port->addItem(QString::fromStdString(port.path));
    if (m_initial.kind != "replay" && !m_initial.path.empty())
        m_port->setEditText(QString::fromStdString(m_initial.path));
    addRow(tr("Serial port"), m_port);
}

void DeviceDialog::addFileField()
{
    m_file->setObjectName("deviceFile");
    m_file->setAccessibleName(tr("Recording"));
    if (m_initial.kind == "replay") m_file->setText(QString::fromStdString(m_initial.path));
    QPushButton* browse = makeButton("browseDeviceFile", tr("Browse…"), "small");
    connect(browse, &QPushButton::clicked, this, [this] {
        openFileDialog(*this, {tr("Recording"), {}, {}, {}}, [this](const QString& file) { m_file->setText(file); });
    });
    auto* row = new QWidget;
    row->setFocusProxy(m_file);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(m_file, 1);
    layout->addWidget(browse);
    addRow(tr("Recording"), row);
}

void DeviceDialog::updateFields()
{
    const std::string kind = selectedKind();
    setRowVisible(*m_port, kind != "replay" && kind != "sim");
    setRowVisible(*m_file->parentWidget(), kind == "replay");
    auto* form = new DeviceOptionsForm(kind == m_initial.kind ? m_initial : device::AddressParts{kind, {}, {}});
    m_options->setWidget(form);
    form->setAutoFillBackground(false);
    m_options->viewport()->setAutoFillBackground(false);
    moveButtonsAfter(form->lastField());
}

std::string DeviceDialog::selectedKind() const
{
    return m_kind->currentData().toString().toStdString();
}

std::string DeviceDialog::enteredAddress() const
{
    const std::string kind = selectedKind();
    QString path = kind == "replay" ? m_file->text() : m_port->currentText();
    if (kind == "sim") path.clear();
    return device::joinAddress(
        {kind, path.trimmed().toStdString(), static_cast<const DeviceOptionsForm*>(m_options->widget())->values()});
}

} // namespace sphygma::ui
