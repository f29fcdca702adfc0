#pragma once

#include <QObject>

class QWidget;

namespace sphygma::ui {

/// A dialog blocks the window and its Stop button. So while the cuff is at work, the dialog gets one of its own.
class DialogStop : public QObject {
    Q_OBJECT

public:
    explicit DialogStop(QWidget& window);

    /// Empty once the cuff is at rest.
    void showActivity(const QString& activity);

signals:
    void stopRequested();

private:
    QWidget& m_window;
};

} // namespace sphygma::ui
