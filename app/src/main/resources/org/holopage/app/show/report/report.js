'use strict';
// Draws the report's blocks. Users' text reaches the page only as text nodes and SVG text.
(() => {
  const main = document.querySelector('main');
  const ARROWHEAD = 'path://M0,0L10,0L5,9Z';
  const TAGS = {TITLE: 'h1', HEADING: 'h2', CODE: 'pre'};
  const STYLES = {
    MEASURED: {width: 2, marks: 'filled'},
    BOUND: {width: 0, marks: 'arrowhead'},
    ESTIMATED: {width: 2, dash: [2, 4], marks: 'open'},
    EXTRAPOLATED: {width: 2, dash: [8, 5]},
    ANALYTIC: {width: 1},
    COMPARED: {width: 1, dash: [8, 3, 2, 3], marks: 'open'},
    HORIZONTAL: {width: 1, dash: [1, 3]},
    THRESHOLD: {width: 1, dash: [6, 4], vertical: true},
    LIMIT: {width: 1, vertical: true},
  };

  function add(parent, tag, text = '', className = '') {
    return parent.appendChild(Object.assign(document.createElement(tag), {textContent: text, className}));
  }

  const tooltip = tip => ({confine: true, formatter: item => add(document.createDocumentFragment(), 'span', tip(item))});

  const decade = power => `10${`${power}`.replace(/./g, digit => '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit] ?? '⁻')}`;

  function errorBars({name, colour, dots}, height) {
    const renderItem = (context, api) => {
      const [x, high] = api.coord([api.value(0), api.value(2)]);
      const low = api.coord([api.value(0), api.value(1)])[1];
      const stroke = (x1, y1, x2, y2) => ({type: 'line', shape: {x1, y1, x2, y2}, style: {stroke: colour}});
      return {type: 'group',
        children: [stroke(x, low, x, high), stroke(x - 3, low, x + 3, low), stroke(x - 3, high, x + 3, high)]};
    };
    return {name, type: 'custom', color: colour, renderItem, encode: {x: 0, y: [1, 2]}, silent: true, clip: true,
      data: dots.filter(dot => dot.low < dot.high).map(dot => [dot.x, height(dot.low), height(dot.high)])};
  }

  function series(trace, height) {
    const {name, colour, dots} = trace;
    const {width, dash = 'solid', marks, vertical} = STYLES[trace.style];
    const lineStyle = {width, type: dash};
    if (vertical) {
      // The unseen point stretches the axis to the line.
      return [{name, type: 'scatter', color: colour, symbolSize: 0, data: [[dots[0].x, NaN]],
        markLine: {symbol: 'none', label: {show: false}, lineStyle, precision: 6, data: [{xAxis: dots[0].x, tip: dots[0].tip}]}}];
    }
    // The library centres a path's bounds, so two moves make them the same square for every shape.
    const shape = `://M-7,-7M7,7M${trace.shape.map(({x, y}) => `${x},${y}`).join('L')}Z`;
    const symbol = {filled: `path${shape}`, open: `emptyPath${shape}`, arrowhead: ARROWHEAD}[marks];
    return [{name, type: 'line', color: colour, lineStyle, symbol: symbol ?? 'none', symbolSize: marks === 'arrowhead' ? 8 : 14,
      showAllSymbol: true,
      data: dots.map(dot => ({value: [dot.x, height(dot.y)], tip: dot.tip}))}, errorBars(trace, height)];
  }

  function plot(figure, width) {
    const names = [...new Set(figure.traces.map(trace => trace.name))];
    const label = name => name.length > 40 ? `${name.slice(0, 39)}…` : name;
    const legendRows = Math.ceil(names.reduce((sum, name) => sum + 50 + 7 * label(name).length, 0) / (0.8 * width));
    const top = 24 + 24 * (legendRows > 6 ? 1 : legendRows);
    // The library's own logarithmic axis marks only every tenth decade of a long range.
    const height = figure.log_y ? Math.log10 : value => value;
    const logarithmic = {minInterval: 1, splitNumber: 12, axisLabel: {formatter: decade},
      min: ({min}) => Math.floor(min - 1e-9), max: ({max}) => Math.ceil(max)};
    const name = (text, nameGap) => ({name: text, nameLocation: 'middle', nameGap, axisLine: {onZero: false}});
    return [top + Math.min(420, 0.9 * width), {
      tooltip: tooltip(item => item.data.tip),
      series: figure.traces.flatMap(trace => series(trace, height)),
      legend: {data: names, top: 8, type: legendRows > 6 ? 'scroll' : 'plain', formatter: label},
      grid: {left: 60, right: 20, top, bottom: 48},
      xAxis: {...name(figure.x_label, 28), scale: true, splitNumber: width < 500 ? 4 : 8,
        ...figure.categories.length > 0 && {minInterval: 1, axisLabel: {formatter: x => label(figure.categories[x] ?? '')}}},
      yAxis: {...name(figure.y_label, 44), ...figure.log_y && logarithmic},
    }];
  }

  function raster({cells, unit, colours, steps}, width) {
    // Whole pixels leave no seams between cells.
    const scale = Math.max(1, Math.floor(Math.min(384, width - 76) / Math.max(cells.length, cells[0].length)));
    const hidden = count => ({type: 'category', show: false, data: [...Array(count).keys()]});
    const values = cells.flat();
    const [min, max] = [Math.min(...values), Math.max(...values)];
    const key = steps > 0 && steps <= 8
      ? {type: 'piecewise', inverse: true, pieces: [...Array(steps).keys()].map(i => ({value: i + 1, label: `${i + 1}`}))}
      : {min, max: max > min ? max : min + 1, text: [max, min].map(value => `${Number(value.toPrecision(3))}`), itemHeight: 110};
    return [Math.max(cells.length * scale + 16, 190), {
      tooltip: tooltip(item => `${unit}: ${item.data[2]}`),
      grid: {left: 0, top: 8, width: cells[0].length * scale, height: cells.length * scale},
      xAxis: hidden(cells[0].length), yAxis: {...hidden(cells.length), inverse: true},
      visualMap: {...key, left: cells[0].length * scale + 8, top: 4, inRange: {color: colours}},
      series: {type: 'heatmap', progressive: 0, data: cells.flatMap((row, y) => row.map((value, x) => [x, y, value]))},
    }];
  }

  // Returns a function that draws a figure there.
  function frame(parent) {
    const box = add(parent, 'div', '', 'chart');
    let chart, shown, width;
    const draw = figure => {
      [shown, width] = [figure, box.clientWidth];
      const [height, option] = (figure.cells ? raster : plot)(figure, width);
      box.style.height = `${height}px`;
      box.setAttribute('role', 'img');
      box.setAttribute('aria-label', figure.title);

      chart ??= echarts.init(box, null, {renderer: figure.cells ? 'canvas' : 'svg'});
      chart.resize();
      chart.setOption({animation: false, ...option}, true);
    };
    window.addEventListener('resize', () => box.clientWidth !== width && draw(shown));
    return draw;
  }

  const BLOCKS = {
    Text: ({role, text}) => add(main, TAGS[role] ?? 'p', text, role.toLowerCase()),
    Table: ({rows}) => {
      const table = add(add(main, 'div', '', 'scroll'), 'table');
      rows.forEach((cells, index) => {
        const row = add(table, 'tr');
        cells.forEach(cell => add(row, index === 0 ? 'th' : 'td', cell));
      });
    },
    Plot: figure => frame(main)(figure),
    Raster: figure => frame(main)(figure),
    Gallery: ({figures}) => {
      const select = add(add(main, 'label', 'Show '), 'select');
      figures.forEach(figure => add(select, 'option', figure.title));
      select.selectedIndex = figures.length - 1;
      const draw = frame(main);
      select.addEventListener('change', () => draw(figures[select.selectedIndex]));
      draw(figures[select.selectedIndex]);
    },
    Row: ({figures}) => {
      const row = add(main, 'div', '', 'row');
      figures.map(figure => [figure, add(row, 'figure')]).forEach(([figure, cell]) => {
        add(cell, 'figcaption', figure.title);
        frame(cell)(figure);
      });
    },
  };

  JSON.parse(document.getElementById('blocks').textContent).forEach(({kind, block}) => BLOCKS[kind](block));
  document.title = `${main.querySelector('h1').textContent} · Holopage`;
})();
