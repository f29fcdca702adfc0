#include "ui/desktop/widgets/style.h"

#include <QApplication>
#include <QFile>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>
#include <QWidget>

namespace sphygma::ui {
namespace {

QString readResourceText(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QPalette makeWidgetPalette(const Palette& colours)
{
    QPalette palette(colours.card, colours.page);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, colours.muted);
    }
    for (const auto role : {QPalette::Base, QPalette::ToolTipBase})
        palette.setColor(role, colours.card);
    palette.setColor(QPalette::AlternateBase, colours.page);
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.onAccent);
    return palette;
}

QString makeStyleSheet(const Palette& colours)
{
    const std::initializer_list<std::pair<QStringView, QColor>> names{
        {u"$page;", colours.page},         {u"$card;", colours.card},
        {u"$border;", colours.border},     {u"$text;", colours.text},
        {u"$muted;", colours.muted},       {u"$accent;", colours.accent},
        {u"$onAccent;", colours.onAccent}, {u"$accentSoft;", colours.accentSoft},
        {u"$violet;", colours.violet},     {u"$violetSoft;", colours.violetSoft},
        {u"$caution;", colours.caution},   {u"$cautionSoft;", colours.cautionSoft},
        {u"$alarm;", colours.alarm},       {u"$alarmSoft;", colours.alarmSoft}};
    QString sheet = readResourceText(QStringLiteral(":/styles/window.qss"));
    for (const auto& [name, colour] : names)
        sheet.replace(name.toString(), colour.name() + u';');
    return sheet;
}

/// Calls a function once for each theme change. Qt sends a widget several palette events for each change of the style
/// sheet, and only the first one is acted on.
class ThemeWatcher : public QObject {
public:
    ThemeWatcher(QWidget& widget, std::function<void()> restyle) : QObject(&widget), m_restyle(std::move(restyle))
    {
        widget.installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::PaletteChange && m_theme != currentTheme()) {
            m_theme = currentTheme();
            m_restyle();
        }
        return false;
    }

private:
    std::function<void()> m_restyle;
    Theme m_theme = currentTheme();
};

} // namespace

void applyTheme(Theme theme)
{
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle(QStringLiteral("Fusion"));
    else if (theme == currentTheme())
        return;
    qApp->setProperty("theme", static_cast<int>(theme));
    QApplication::setPalette(makeWidgetPalette(themePalette(theme)));
    qApp->setStyleSheet(makeStyleSheet(themePalette(theme)));
}

Theme currentTheme()
{
    return static_cast<Theme>(qApp->property("theme").toInt());
}

void onThemeChange(QWidget& widget, std::function<void()> restyle)
{
    new ThemeWatcher(widget, std::move(restyle));
}

double pixelsPerMillimetre(const QWidget& widget)
{
    return widget.physicalDpiX() / 25.4;
}

QIcon makeIcon(const QString& name, const QColor& colour)
{
    QSvgRenderer renderer(readResourceText(QStringLiteral(":/icons/%1.svg").arg(name))
                              .replace(QStringLiteral("currentColor"), colour.name())
                              .toUtf8());
    QIcon icon;
    for (const int size : {20, 30, 40, 60, 128}) {
        QPixmap pixmap(size, size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        renderer.render(&painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace sphygma::ui
