#include "ui/presentation/reports/figure_export.h"

#include "core/base/files.h"
#include "core/base/version.h"
#include "core/formats/text/table_writer.h"
#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/reports/figure_painter.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <algorithm>
#include <array>
#include <cmath>

using namespace Qt::StringLiterals;

namespace sphygma::ui {
namespace {

/// The size of an exported image, with the aspect ratio of A4 landscape.
constexpr QSize exportSheetSize(1188, 840);

void paintSheet(QPaintDevice& device, double scale, const Figure& figure)
{
    QPainter painter(&device);
    painter.scale(scale, scale);
    paintFigure(painter, QRectF({}, exportSheetSize), figure, themePalette(Theme::Light));
}

void writePng(QBuffer& buffer, const Figure& figure)
{
    constexpr double scale = 1.5;
    QImage image(exportSheetSize * scale, QImage::Format_RGB32);
    paintSheet(image, scale, figure);
    image.save(&buffer, "PNG");
}

void writeSvg(QBuffer& buffer, const Figure& figure)
{
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize(exportSheetSize);
    svg.setViewBox(QRect({}, exportSheetSize));
    svg.setTitle(QStringLiteral("Sphygma"));
    paintSheet(svg, 1, figure);
}

void writePdf(QBuffer& buffer, const Figure& figure)
{
    QPdfWriter pdf(&buffer);
    pdf.setCreator(QStringLiteral("Sphygma ") + QString::fromUtf8(version()));
    pdf.setPageLayout(QPageLayout(QPageSize(QPageSize::A4), QPageLayout::Landscape, {}));
    paintSheet(pdf, static_cast<double>(pdf.width()) / exportSheetSize.width(), figure);
}

/// Writes one row per point, because the traces do not share their x values.
void writeCsv(QBuffer& buffer, const Figure& figure)
{
    const auto cell = [](const QString& text) {
        return QByteArray::fromStdString(formats::escapeCsvCell(text.toStdString()));
    };
    const auto tr = [](const char* text) { return QCoreApplication::translate("sphygma::ui::Figure", text); };
    for (const QString& line : QStringList{figure.heading, figure.subheading} + figure.notes)
        buffer.write(cell(QStringLiteral("# ") + line) + '\n');
    buffer.write(cell(tr(QT_TRANSLATE_NOOP("sphygma::ui::Figure", "Panel"))) + ',' +
                 cell(tr(QT_TRANSLATE_NOOP("sphygma::ui::Figure", "Curve"))) + ',' +
                 cell(titleWithUnit(figure.axisTitle, figure.axisUnit)) + ',' +
                 cell(tr(QT_TRANSLATE_NOOP("sphygma::ui::Figure", "Value"))) + '\n');
    for (const Panel& panel : figure.panels) {
        for (const PlotTrace& trace : panel.traces) {
            // An ECG in volts, or at 2 kHz, needs more than three decimals.
            const int yDecimals = static_cast<int>(
                std::clamp(3 - std::floor(std::log10(std::max(panel.range().size(), 1e-12))), 3.0, 15.0));
            const int xDecimals = panel.fixedRange ? 5 : 3;
            const auto writeRows = [&](const QString& name, const QList<double>& values) {
                const QByteArray names = cell(titleWithUnit(panel.title, panel.unit)) + ',' + cell(name) + ',';
                for (qsizetype i = 0; i < values.size(); ++i)
                    buffer.write(
                        names + QByteArray::number(trace.x[i], 'f', xDecimals) + ',' +
                        (std::isnan(values[i]) ? QByteArray() : QByteArray::number(values[i], 'f', yDecimals)) + '\n');
            };
            writeRows(trace.name, trace.y);
            writeRows(trace.name + u" ±"_s, trace.yError);
        }
    }
}

/// A file extension and the function that writes a figure in that format.
struct ExportFormat {
    std::string_view extension;
    void (*write)(QBuffer&, const Figure&);
};

const ExportFormat* findExportFormat(const std::filesystem::path& file)
{
    static constexpr auto formats =
        std::to_array<ExportFormat>({{".png", writePng}, {".svg", writeSvg}, {".pdf", writePdf}, {".csv", writeCsv}});
    const auto* found = std::ranges::find(formats, lowerCaseExtension(file), &ExportFormat::extension);
    return found == formats.end() ? nullptr : found;
}

} // namespace

bool canExportTo(const std::filesystem::path& file)
{
    return findExportFormat(file) != nullptr;
}

Result<void> exportFigure(const Figure& figure, const std::filesystem::path& file)
{
    const ExportFormat* format = findExportFormat(file);
    if (!format)
        return failInFile(file, {ErrorKind::Usage, Message::tr("The file name must end in .png, .svg, .pdf or .csv.")});
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    format->write(buffer, figure);
    return writeFile(file, buffer.data().toStdString(), FilePermissions::OwnerOnly);
}

} // namespace sphygma::ui
