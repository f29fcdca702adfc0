#pragma once

#include <QTextBrowser>

namespace sphygma::ui {

/// Shows the Markdown pages of the manual, which are compiled into the program as resources.
class ManualBrowser : public QTextBrowser {
    Q_OBJECT

public:
    ManualBrowser();

    /// `path` is relative to docs/, such as "guide/readings.md".
    void openPage(const QString& path);

protected:
    /// Adds what Qt's Markdown reader leaves out: anchors for headings, paragraph spacing and picture sizes.
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void formatPage();
    void fitPictures();
};

} // namespace sphygma::ui
