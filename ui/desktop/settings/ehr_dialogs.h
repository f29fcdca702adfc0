#pragma once

#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

/// Dialogs that set up the interface to the electronic health record. Each returns without blocking.
class EhrDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::EhrDialogs)

public:
    static void editReceiver(QWidget& parent, workflows::AppContext& app);
    static void editCredentials(QWidget& parent, workflows::AppContext& app);
};

} // namespace sphygma::ui
