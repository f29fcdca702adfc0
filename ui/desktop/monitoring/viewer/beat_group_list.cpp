#include "ui/desktop/monitoring/viewer/beat_group_list.h"

#include "core/signal/statistics.h"
#include "ui/desktop/monitoring/viewer/class_keys.h"
#include "ui/desktop/widgets/style.h"
#include "ui/presentation/figures/ecg_paper.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QAbstractListModel>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace sphygma::ui {
namespace {

constexpr QSize thumbnailSize(96, 52);
constexpr std::size_t thumbnailPoints = 96;

/// Returns the ECG around a beat, relative to its median.
Series sampleThumbnailBeat(const Channel& ecg, Seconds peak)
{
    constexpr Seconds beforePeakSeconds = 0.3;
    constexpr Seconds lengthSeconds = 0.72;
    std::array<float, thumbnailPoints> means{};
    beats::sampleMeans(ecg, peak - beforePeakSeconds, lengthSeconds / thumbnailPoints, means);
    const Series values(means.begin(), means.end());
    return toSeries(values, [level = median(values)](double value) { return value - level; });
}

QPixmap renderThumbnail(const Channel& ecg, const beats::BeatGroup& group, double pixelRatio)
{
    constexpr std::size_t maxBeatsShown = 12;
    const std::size_t count = std::min(group.times.size(), maxBeatsShown);
    std::vector<Series> waves;
    AxisRange scale{0, 1e-12};
    for (std::size_t i = 0; i < count; ++i) {
        const auto [lowest, highest] =
            minAndMax(waves.emplace_back(sampleThumbnailBeat(ecg, group.times[i * group.times.size() / count])));
        scale = {std::min(scale.low, lowest), std::max(scale.high, highest)};
    }
    QPixmap picture(thumbnailSize * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(count > 3 ? 0.45 : 1);
    painter.setPen(QPen(EcgPaper::classColor(group.kind, themePalette(currentTheme())), 1));
    const PanelFrame frame{QRectF(QPointF(), thumbnailSize).adjusted(1, 3, -1, -3), {0, thumbnailPoints}, scale};
    for (const Series& wave : waves) {
        QPolygonF line;
        for (const double value : wave)
            line.append(frame.mapToPixel({static_cast<double>(line.size()), value}));
        painter.drawPolyline(line);
    }
    return picture;
}

} // namespace

/// Renders a group's thumbnail when it is first shown.
class BeatGroupList::Model : public QAbstractListModel {
public:
    Model(const ViewerState& state, BeatGroupList& view) : QAbstractListModel(&view), m_state(state), m_view(view) {}

    const std::vector<beats::BeatGroup>& groups() const { return m_groups; }

    void refresh()
    {
        beginResetModel();
        m_recording = m_state.displayRecording();
        m_groups = m_recording ? groupBeats(m_state.analysis().beats) : std::vector<beats::BeatGroup>();
        m_thumbnails.assign(m_groups.size(), {});
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_groups.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const auto row = static_cast<std::size_t>(index.row());
        const beats::BeatGroup& group = m_groups.at(row);
        if (role == Qt::DisplayRole)
            return RhythmFormatter::className(group.kind) + u'\n' +
                   BeatGroupList::tr("%n beat(s)", nullptr, static_cast<int>(group.times.size()));
        if (role != Qt::DecorationRole) return {};
        if (m_thumbnails[row].isNull())
            m_thumbnails[row] =
                renderThumbnail(*m_recording->detection.ecgLeads().front(), group, m_view.devicePixelRatio());
        return m_thumbnails[row];
    }

private:
    const ViewerState& m_state;
    const BeatGroupList& m_view;
    std::shared_ptr<const DisplayRecording> m_recording;
    std::vector<beats::BeatGroup> m_groups;
    mutable std::vector<QPixmap> m_thumbnails;
};

BeatGroupList::BeatGroupList(const ViewerState& state) : m_model(new Model(state, *this))
{
    setObjectName("beatGroups");
    setAccessibleName(tr("Groups of beats with the same shape"));
    setModel(m_model);
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    onThemeChange(*this, [this] { refresh(); });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const beats::BeatGroup* group = selectedGroup();
        if (m_isRefreshing || group == nullptr) return;
        m_wanted = {group->kind, group->shapeGroup};
        emit groupChosen();
    });
}

void BeatGroupList::refresh()
{
    const QScopedValueRollback refreshing(m_isRefreshing, true);
    const int scrolled = verticalScrollBar()->value();
    m_model->refresh();
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    const auto& groups = m_model->groups();
    const auto wanted = std::ranges::find_if(
        groups, [this](const beats::BeatGroup& group) { return m_wanted == std::pair(group.kind, group.shapeGroup); });
    if (wanted != groups.end()) setCurrentIndex(m_model->index(static_cast<int>(wanted - groups.begin())));
}

const beats::BeatGroup* BeatGroupList::selectedGroup() const
{
    const QModelIndexList selected = selectedIndexes();
    return selected.isEmpty() ? nullptr : &m_model->groups().at(static_cast<std::size_t>(selected.front().row()));
}

void BeatGroupList::relabelSelection(beats::BeatKind kind)
{
    const beats::BeatGroup* group = selectedGroup();
    if (group == nullptr) return;
    m_wanted = {kind, group->shapeGroup};
    emit groupRelabelled(group->times, kind);
}

bool BeatGroupList::event(QEvent* event)
{
    return claimClassKey(*event) || QListView::event(event);
}

void BeatGroupList::keyPressEvent(QKeyEvent* event)
{
    if (const auto kind = beatClassForKey(*event))
        relabelSelection(*kind);
    else
        QListView::keyPressEvent(event);
}

} // namespace sphygma::ui
