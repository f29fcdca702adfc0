#pragma once

#include "ui/desktop/widgets/heading.h"

#include <QWidget>

namespace sphygma::ui {

/// One entry of the navigation rail. The main window knows its pages only through this interface.
class Page : public QWidget {
    Q_OBJECT

public:
    struct Info {
        /// The text in the rail, with its mnemonic.
        QString label;
        /// The window's heading while the page has no other.
        QString title;
        /// A name in resources/icons.
        QString icon;
    };

    /// What the page is doing. The window shows it in a bar while the page does not. It must name no patient, because
    /// the bars stay visible above the lock screen.
    struct Activity {
        /// Shown with a Stop button.
        QString cuff;
        QString recording;
    };

    const Info& info() const { return m_info; }

    /// The open patient replaces its title and details, unless `showsOtherSubject` is true.
    virtual Heading heading() const { return {}; }
    /// Whether the page shows data that is not the open patient's.
    virtual bool showsOtherSubject() const { return false; }
    virtual Activity activity() const { return {}; }
    /// Whether the activity is in sight when this is the current page.
    virtual bool showsActivity() const { return true; }
    /// While this is true for the current page, the idle lock waits for the next key or click.
    virtual bool isWatchedHandsOff() const { return false; }
    /// While this is true, opening a patient does not switch to the home page.
    virtual bool expectsPatient() const { return false; }

    virtual bool acceptsFiles() const { return false; }
    /// Opens a file that was dropped on the window.
    virtual void openFile(const QString& /*file*/) {}
    /// Cancels a file that is being read or analysed. Devices are stopped through their lease.
    virtual void cancelWork() {}

    /// Starts to save typed text. Returns false if there is none.
    virtual bool saveDrafts() { return false; }
    /// Says in whole sentences what would be lost or cut short if the window closed now.
    virtual QStringList lossesOnClosing() const { return {}; }
    /// Whether the page holds a result that rebuilding the window would discard.
    virtual bool holdsUnsavedResult() const { return false; }

signals:
    /// The heading or the activity may have changed.
    void changed();
    void showRequested();

protected:
    explicit Page(Info info) : m_info(std::move(info)) {}

    /// Fills the page with this widget, which also takes the focus.
    void setContent(QWidget* content);

private:
    Info m_info;
};

} // namespace sphygma::ui
