#include "tests/support/scenes.h"
#include "ui/desktop/monitoring/viewer/min_max_envelope.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/presentation/figures/cuff_figure.h"
#include "ui/presentation/figures/live_figure.h"
#include "ui/presentation/text/formatter.h"

#include <QTranslator>
#include <qcustomplot.h>

#include <gtest/gtest.h>

namespace sphygma::test {
namespace {

TEST(FigureView, ExtendsLiveCurveLikeFullRedraw)
{
    Curve pressure{0, 1, {0, 40, 60}};
    ui::FigureView grown;
    ui::FigureView fresh;
    grown.showFigure(ui::makeLiveCuffFigure(pressure, nullptr));
    const auto renderImage = [](ui::FigureView& view) {
        return view.findChild<QCustomPlot*>()->toPixmap(600, 400).toImage();
    };
    const QImage before = renderImage(grown);

    pressure.values.insert(pressure.values.end(), {140, 90});
    ASSERT_TRUE(grown.extendFirstTrace(pressure));
    fresh.showFigure(ui::makeLiveCuffFigure(pressure, nullptr));

    EXPECT_EQ(grown.figure().panels[0].traces[0].y, QList<double>({0, 40, 60, 140, 90}));
    EXPECT_NE(renderImage(grown), before);
    EXPECT_EQ(renderImage(grown), renderImage(fresh));
    for (const Series& unfit : {Series{0, 40}, Series{0, 40, 60, 140, 90, 170}, Series(40, 50)})
        EXPECT_FALSE(grown.extendFirstTrace({0, 1, unfit})) << unfit.size();
}

TEST(MinMaxEnvelope, DrawsSpikeInOwnColumnAtEveryScale)
{
    for (const double ratio : {1.0, 1.25, 2.0}) {
        const auto device = [ratio](double pixels) { return static_cast<int>(pixels * ratio); };
        QImage picture(device(120), device(120), QImage::Format_RGB32);
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::white);
        ui::PlotTrace trace;
        for (const QPointF point : {QPointF(40.1, 20), {40.1, 90}, {40.1, 20}, {50, missing}, {60.1, 70}})
            trace.add(point);
        QPainter painter(&picture);

        ui::drawMinMaxEnvelope(painter, {{8, 4, 100, 100}, {0, 100}, {0, 100}}, trace, Qt::black);

        painter.end();
        QRegion painted;
        for (int y = 0; y < picture.height(); ++y)
            for (int x = 0; x < picture.width(); ++x)
                if (picture.pixelColor(x, y) != Qt::white) painted += QRect(x, y, 1, 1);
        const QRect spike(QPoint(device(48), device(14)), QPoint(device(48), device(84)));
        EXPECT_EQ(painted, QRegion(spike) + QRect(device(68), device(34), 1, 1)) << ratio;
    }
}

TEST(MinMaxEnvelope, FillsColumnsForPointsOnPixelEdges)
{
    QImage picture(100, 10, QImage::Format_RGB32);
    picture.fill(Qt::white);
    ui::PlotTrace trace;
    for (int column = 0; column <= 100; ++column)
        trace.add({column + (column % 2 == 0 ? 1e-9 : -1e-9), 5});
    QPainter painter(&picture);

    ui::drawMinMaxEnvelope(painter, {{0, 0, 100, 10}, {0, 100}, {0, 10}}, trace, Qt::black);

    for (int x = 0; x < picture.width(); ++x)
        EXPECT_EQ(picture.pixelColor(x, 5), Qt::black) << x;
}

TEST(FigureView, AdaptsTickSpacingToHeight)
{
    ui::FigureView view;
    view.showFigure(ui::makeCuffFigure(analyseCuffSignal(makeDefaultScene()), "name", cuff::RampAxis::Time));
    auto* plot = view.findChild<QCustomPlot*>();
    for (const int height : {2000, 400}) {
        plot->setViewport({0, 0, 800, height});
        plot->replot();
        const QCPAxis& scale = *plot->axisRect()->axis(QCPAxis::atLeft);
        const auto ticks = scale.tickVector();
        ASSERT_GE(ticks.size(), 2);
        const double pixelsApart = scale.coordToPixel(ticks[0]) - scale.coordToPixel(ticks[1]);
        EXPECT_GT(pixelsApart, 20) << height;
        EXPECT_LT(pixelsApart, 90) << height;
    }
}

TEST(CuffFigure, PlacesSystolicPointOnCurves)
{
    const cuff::CuffAnalysis analysis = analyseCuffSignal(makeDefaultScene());
    for (const cuff::RampAxis axis : {cuff::RampAxis::Time, cuff::RampAxis::Clamp}) {
        const ui::Figure figure = ui::makeCuffFigure(analysis, "name", axis);
        ASSERT_EQ(figure.panels.size(), 3U);
        ASSERT_EQ(figure.markers.size(), 3U);
        const QPointF point = figure.panels[0].points.at(0);
        EXPECT_EQ(point.x(), figure.markers[0].x);
        EXPECT_DOUBLE_EQ(point.y(), analysis.estimation.values[cuff::EstimateId::Sap1].value());
        EXPECT_NEAR(figure.panels[0].traces[1].valueNear(point.x()).value(), point.y(), 2);
        EXPECT_NEAR(figure.panels[2].points.at(0).y(), 92.4, 0.01);
        EXPECT_NEAR(figure.panels[2].traces[0].valueNear(point.x()).value(), 92.4, 1);
    }
}

TEST(CuffFigure, LeavesGapOpen)
{
    Recording recording = simulator::simulateRecording(makeDefaultScene()).recording;
    std::fill_n(recording.channels[0].samples.begin() + 2500, 500, std::nanf(""));
    const ui::Figure figure = ui::makeCuffFigure(analyseCuffSignal(recording), "name", cuff::RampAxis::Time);
    for (const std::size_t panel : {0, 1}) {
        EXPECT_FALSE(figure.panels[panel].traces[0].valueNear(11));
        EXPECT_TRUE(figure.panels[panel].traces[0].valueNear(13));
    }
}

TEST(CuffFigure, OmitsMarkersForRejectedRamp)
{
    simulator::CuffScenario scene = makeDefaultScene();
    scene.program = simulator::makeInflationProgram(100, 3);
    const ui::Figure figure = ui::makeCuffFigure(analyseCuffSignal(scene), "name", cuff::RampAxis::Time);
    EXPECT_EQ(figure.heading, "No reading");
    EXPECT_EQ(figure.panels.size(), 3U);
    EXPECT_TRUE(figure.markers.empty());
}

TEST(Formatter, TranslatesCoreMessages)
{
    struct UpperCaseTranslator : QTranslator {
        bool isEmpty() const override { return false; }
        QString translate(const char* context, const char* text, const char* /*comment*/, int /*count*/) const override
        {
            return std::string_view(context) == "sphygma::Message" ? QString(text).toUpper() : QString();
        }
    } translator;
    QCoreApplication::installTranslator(&translator);
    EXPECT_EQ(ui::Formatter::formatMessage(Message::tr("no channel %1").arg("cuff")), "NO CHANNEL cuff");
}

} // namespace
} // namespace sphygma::test
