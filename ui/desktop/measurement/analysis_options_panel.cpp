#include "ui/desktop/measurement/analysis_options_panel.h"

#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileInfo>
#include <QFormLayout>

namespace sphygma::ui {

AnalysisOptionsPanel::AnalysisOptionsPanel()
    : m_form(&makeFormCard(*this)), m_profile(new QComboBox), m_channel(new QComboBox), m_rate(new QDoubleSpinBox)
{
    m_profile->setObjectName("profile");
    //: The cuff profile or the channel is selected automatically.
    m_profile->addItem(tr("Automatic"), QString());
    //: A cuff with a rigid shell.
    m_profile->addItem(tr("Shell cuff"), QStringLiteral("shell"));
    m_profile->addItem(tr("Air cuff"), QStringLiteral("air"));
    m_profile->addItem(tr("From a file…"));
    connect(m_profile, &QComboBox::activated, this, &AnalysisOptionsPanel::selectProfile);

    m_channel->setObjectName("channel");
    connect(m_channel, &QComboBox::activated, this, &AnalysisOptionsPanel::changed);

    m_rate->setObjectName("rate");
    m_rate->setRange(0, 100'000);
    m_rate->setSuffix(tr(" Hz"));
    m_rate->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_rate->setKeyboardTracking(false);
    connect(m_rate, &QDoubleSpinBox::valueChanged, this, &AnalysisOptionsPanel::changed);

    addField(*m_form, tr("Cuff &profile"), m_profile);
    addField(*m_form, tr("C&hannel"), m_channel);
    addField(*m_form, tr("Sampling &rate"), m_rate);
    resetForNewFile();
}

void AnalysisOptionsPanel::resetForNewFile()
{
    const QSignalBlocker blocker(m_rate);
    m_rate->setValue(0);
    m_channel->clear();
    m_form->setRowVisible(m_channel, false);
    m_form->setRowVisible(m_rate, false);
}

void AnalysisOptionsPanel::showChannelChoice(const std::vector<std::string>& names)
{
    if (m_channel->count() > 0 || names.size() < 2) return;
    m_channel->addItem(tr("Automatic"));
    for (const std::string& name : names)
        m_channel->addItem(QString::fromStdString(name), QString::fromStdString(name));
    m_form->setRowVisible(m_channel, true);
}

void AnalysisOptionsPanel::showRateField()
{
    m_form->setRowVisible(m_rate, true);
    m_rate->setFocus();
    m_rate->selectAll();
}

workflows::CuffAnalysisRequest AnalysisOptionsPanel::makeRequest(const std::filesystem::path& file) const
{
    const auto rate = m_rate->value() > 0 ? std::optional(m_rate->value()) : std::nullopt;
    return {file,
            {m_channel->currentData().toString().toStdString(), rate},
            m_profile->currentData().toString().toStdString()};
}

void AnalysisOptionsPanel::selectProfile(int index)
{
    const int fromFile = m_profile->count() - 1;
    if (index != fromFile) {
        m_activeProfileIndex = index;
        emit changed();
        return;
    }
    m_profile->setCurrentIndex(m_activeProfileIndex);
    openFileDialog(*this, {tr("Open a cuff profile"), {}, {tr("Cuff profiles (*.json)"), tr("All files (*)")}, {}},
                   [this, fromFile](const QString& file) {
                       if (m_profile->findData(file) < 0)
                           m_profile->insertItem(fromFile, QFileInfo(file).fileName(), file);
                       m_profile->setCurrentIndex(m_profile->findData(file));
                       selectProfile(m_profile->currentIndex());
                   });
}

} // namespace sphygma::ui
