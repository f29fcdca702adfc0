#pragma once

#include "app/workflows/session/app_context.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class LocalSettings;

/// The settings tab for the connections to the EHR (HL7 or FHIR) and the practice software (GDT), and for the research
/// export.
class InterfaceSettingsView : public QWidget {
    Q_OBJECT

public:
    InterfaceSettingsView(workflows::AppContext& app, LocalSettings& settings);

private:
    void updateStatus();
    void openGdtDialog();
    void promptForResearchExport();

    workflows::AppContext& m_app;
    LocalSettings& m_settings;
    QLabel* m_receiver;
    QLabel* m_practice;
    std::vector<QPushButton*> m_buttons;
};

} // namespace sphygma::ui
