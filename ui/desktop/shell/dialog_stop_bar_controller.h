#pragma once

#include <QObject>

class QWidget;

namespace sphygma::ui {

/// Adds a bar with a Stop button to the active modal dialog while the cuff is in use, because the dialog blocks the
/// window's own Stop button.
class DialogStopBarController : public QObject {
    Q_OBJECT

public:
    explicit DialogStopBarController(QWidget& window);

    /// `activity` is empty once the cuff is idle.
    void showActivity(const QString& activity);

signals:
    void stopRequested();

private:
    QWidget& m_window;
};

} // namespace sphygma::ui
