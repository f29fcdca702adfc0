#pragma once

#include "ui/desktop/widgets/heading.h"

#include <QWidget>

namespace sphygma::ui {

/// Base class of the pages in the navigation bar. The main window uses its pages only through this interface.
class Page : public QWidget {
    Q_OBJECT

public:
    /// How the page appears in the navigation bar and the heading.
    struct Info {
        /// The text in the navigation bar, with its mnemonic.
        QString label;
        /// The window's heading, used when `heading()` supplies no title.
        QString title;
        /// The name of an icon in resources/icons.
        QString icon;
        /// The page of the manual that F1 opens, relative to docs/.
        QString manualPage;
    };

    /// Status texts for work that is running on the page. The window shows them in message bars while the page does not
    /// show the work itself. They must not name a patient, because the bars stay visible above the lock screen.
    struct Activity {
        /// Describes a running cuff inflation. It is shown with a Stop button.
        QString cuff;
        QString recording;
    };

    const Info& info() const { return m_info; }

    /// The page's heading. The current patient replaces its title and details, unless `showsOtherSubject` is true.
    virtual Heading heading() const { return {}; }
    /// Whether the page shows data that does not belong to the current patient.
    virtual bool showsOtherSubject() const { return false; }
    virtual Activity activity() const { return {}; }
    /// Whether the page shows its activity itself when it is the current page.
    virtual bool showsActivity() const { return true; }
    /// While this is true for the current page, the idle lock is deferred until the next key press or click. It is
    /// meant for live displays that are watched without any input.
    virtual bool defersIdleLock() const { return false; }
    /// While this is true, opening a patient does not switch to the home page.
    virtual bool preventsSwitchToHome() const { return false; }

    /// Called when the user chooses the page in the navigation bar, before it is shown.
    virtual void prepareForNavigation() {}
    virtual bool acceptsFiles() const { return false; }
    /// Opens a file that was dropped on the window.
    virtual void openFile(const QString& /*file*/) {}
    /// Cancels a file that is being read or analysed. Devices are stopped through their lease.
    virtual void cancelWork() {}

    /// Starts saving unsaved text. Returns false if there is none.
    virtual bool saveDrafts() { return false; }
    /// Returns warnings, as complete sentences, about what would be lost or interrupted if the window closed now.
    virtual QStringList closeWarnings() const { return {}; }
    /// Whether the page holds a result that rebuilding the window would discard.
    virtual bool hasUnsavedResult() const { return false; }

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
