import { decimal, month } from "../core/format.js";
import { locale, t } from "../core/language.js";

/** @import { Decimal } from "../core/numbers.js" */

/** Revenue by month, on a canvas. Tooltips are drawn there too, so no text ever becomes HTML. */
class RevenueChart extends HTMLElement {
  /** @type {{ key: string, revenue: Decimal }[]} */
  items;
  /** @type {import("/_static/echarts/6.0.0/dist/echarts.esm.min.js").ECharts} */
  #chart;
  #resizing = new ResizeObserver(() => this.#chart?.resize());
  #dark = matchMedia("(prefers-color-scheme: dark)");
  #redraw = () => this.#draw();

  async connectedCallback() {
    this.setAttribute("role", "img");
    this.setAttribute(
      "aria-label",
      `${t("Revenue by month")}: ${this.items.map((item) => `${month(item.key)} ${decimal(item.revenue)}`).join(", ")}`,
    );
    const echarts = await import("/_static/echarts/6.0.0/dist/echarts.esm.min.js");
    if (!this.isConnected) return;
    this.#chart = echarts.init(this);
    this.#resizing.observe(this);
    this.#dark.addEventListener("change", this.#redraw);
    addEventListener("theme", this.#redraw);
    this.#draw();
  }

  disconnectedCallback() {
    this.#resizing.disconnect();
    this.#dark.removeEventListener("change", this.#redraw);
    removeEventListener("theme", this.#redraw);
    this.#chart?.dispose();
  }

  #draw() {
    // The style sheet lends the theme's colours through properties that a canvas does not use.
    const { color, accentColor, borderTopColor, backgroundColor, fontFamily } = getComputedStyle(this);
    const compact = new Intl.NumberFormat(locale, { notation: "compact" });
    this.#chart.setOption({
      animation: false,
      textStyle: { fontFamily },
      grid: { left: 0, right: 0, top: 12, bottom: 0 },
      tooltip: {
        trigger: "axis",
        renderMode: "richText",
        axisPointer: { type: "none" },
        valueFormatter: decimal,
        backgroundColor,
        textStyle: { color },
      },
      xAxis: {
        type: "category",
        data: this.items.map((item) => month(item.key)),
        axisLabel: { color },
        axisLine: { lineStyle: { color: borderTopColor } },
      },
      yAxis: {
        axisLabel: { color, formatter: (value) => compact.format(value) },
        splitLine: { lineStyle: { color: borderTopColor } },
      },
      series: [
        {
          type: "bar",
          name: t("Revenue"),
          barMaxWidth: 44,
          data: this.items.map((item) => Number(item.revenue)),
          itemStyle: { color: accentColor, borderRadius: [5, 5, 0, 0] },
        },
      ],
    });
  }
}

customElements.define("fc-revenue-chart", RevenueChart);
