//! The plot in the documentation.

/// Seconds against degree, on a logarithmic axis, from `(degree, [msolve, CGAL, birur])`.
pub fn time_by_degree(rows: &[(f64, [Option<f64>; 3])]) -> String {
    let (x, y) = (|degree: f64| 70.0 + 16.0 * degree, |seconds: f64| 90.0 - 45.0 * seconds.log10());
    let text =
        |x: f64, y: f64, style: &str, words: &str| format!("<text x='{x:.0}' y='{y:.0}' {style}>{words}</text>\n");
    let mut body = text(70.0, 22.0, "font-size='15'", "Time to solve two dense curves, on one thread");
    for (power, label) in (-5..).zip(["10 µs", "0.1 ms", "1 ms", "10 ms", "0.1 s", "1 s", "10 s"]) {
        let level = y(10f64.powi(power));
        body += &format!("<path d='M70 {level:.0}H560' stroke='#ddd'/>\n");
        body += &text(62.0, level + 4.0, "text-anchor='end'", label);
    }
    for &(degree, _) in rows {
        body += &text(x(degree), 334.0, "text-anchor='middle'", &degree.to_string());
    }
    body += &text(315.0, 354.0, "text-anchor='middle'", "degree");
    for (i, (name, colour)) in
        [("msolve", "#d55e00"), ("CGAL", "#8a6bbe"), ("birur", "#0072b2")].into_iter().enumerate()
    {
        let points: Vec<_> = rows.iter().filter_map(|&(degree, times)| Some((x(degree), y(times[i]?)))).collect();
        let line: Vec<_> = points.iter().map(|(x, y)| format!("{x:.0},{y:.0}")).collect();
        body += &format!("<polyline points='{}' fill='none' stroke='{colour}' stroke-width='2'/>\n", line.join(" "));
        body.extend(points.iter().map(|(x, y)| format!("<circle cx='{x:.0}' cy='{y:.0}' r='3.5' fill='{colour}'/>\n")));
        body.extend(points.last().map(|(x, y)| text(x + 9.0, y + 4.0, &format!("fill='{colour}'"), name)));
    }
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='630' height='365' font-family='sans-serif' font-size='12'>\n\
         <rect width='630' height='365' fill='white'/>\n{body}</svg>\n"
    )
}
