#pragma once

#include "ui/desktop/widgets/message_bar.h"

namespace sphygma::ui {

/// The message bar for notifications, such as an error and how to fix it. A message stays until it is acknowledged or
/// replaced.
class NotificationBanner : public MessageBar {
    Q_OBJECT

public:
    /// A caution is yellow, and is reserved for messages that affect a patient's reading.
    enum class Level : std::uint8_t { Notice, Caution };

    NotificationBanner();

    /// Replaces the displayed messages. An empty list hides the banner.
    void setMessages(Level level, const QStringList& sentences);
    /// Shows a notice in place of the previous one. An unacknowledged caution stays visible with it.
    void addNotice(const QString& sentence);

private:
    QStringList m_caution;
};

} // namespace sphygma::ui
