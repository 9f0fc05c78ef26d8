import { MONO, SANS, themed } from '../palette.ts';

export function style(): string {
  const variables = themed(
    (colours) =>
      `:root{${Object.entries(colours)
        .map(([name, value]) => `--${name}:${value}`)
        .join(';')}}`,
  );
  return variables + [page(), OVERVIEW, FINDINGS, COMMANDS, NARROW, PRINT].join('').replace(/\n\s*/g, '');
}

const page = () => `
  :root{color-scheme:light dark;scroll-padding-top:72px;--mono:${MONO}}
  *{box-sizing:border-box}
  [hidden]{display:none!important}
  body{margin:0;background:var(--ground);color:var(--text);font:14px/1.5 ${SANS}}
  header{position:sticky;top:0;z-index:3;background:var(--panel);border-bottom:1px solid var(--line)}
  header>div,main,footer{max-width:1180px;margin:0 auto;padding:0 24px}
  header>div{display:flex;align-items:center;gap:8px 28px;min-height:54px;flex-wrap:wrap}
  h1{margin:0;font-size:16px;overflow-wrap:anywhere}
  h2{margin:44px 0 14px;font-size:20px;letter-spacing:-.01em}
  h3,h4{margin:24px 0 8px;font-size:13px}
  p{margin:0;overflow-wrap:anywhere}
  a{color:var(--accent);text-decoration:none}
  a:hover{text-decoration:underline}
  nav{display:flex;flex:1;flex-wrap:wrap}
  nav a{padding:5px 11px;border-radius:6px;color:var(--muted)}
  nav a:hover{background:var(--tint);color:var(--accent);text-decoration:none}
  #search{width:290px;max-width:100%;padding:6px 10px;border:1px solid var(--line);border-radius:6px;
    background:var(--ground);color:inherit;font:inherit}
  :focus-visible{outline:2px solid var(--accent);outline-offset:1px}
  footer{padding-block:56px 32px}
  footer,.about,.legend,.empty,.more,.synopsis,small,#matches{color:var(--muted)}
  footer,.about,.legend{font-size:12.5px;font-weight:400}
  code,pre,var,.path{font:12.5px/1.55 var(--mono);font-variant-ligatures:none}
  pre{margin:6px 0;padding:8px 12px;border-radius:6px;background:var(--panel);white-space:pre-wrap;overflow-wrap:anywhere;tab-size:4}
  table{width:100%;border-collapse:collapse}
  th{text-align:left}
  .columns{display:grid;grid-template-columns:1fr 1fr;gap:0 32px;align-items:start}
  .legend{display:flex;flex-wrap:wrap;gap:4px 20px}
  .frame{overflow-x:auto}
  #loads .frame{border:1px solid var(--line);border-radius:8px}
  #loads svg{display:block;max-width:100%;height:auto}
  #loads .zoom:has(:checked)+.frame svg{max-width:none}
  .zoom{display:flex;gap:4px;width:fit-content;margin:-40px 0 14px auto;cursor:pointer}
  .sign::before{margin-right:5px;font-size:.9em}
  .sign.error{color:var(--error)}.sign.error::before{content:"●"}
  .sign.warning{color:var(--warning)}.sign.warning::before{content:"◆"}
  .sign.hint{color:var(--muted)}.sign.hint::before{content:"○"}
  .searching #matches{margin-top:24px}
  .searching :is(#overview,#loads,#rules,.filter,section:not(:has(.group:not([hidden])))){display:none}
  .searching h2{margin-top:20px}`;

const OVERVIEW = `
  #overview h2{margin-top:28px}
  .figures{display:flex;flex-wrap:wrap;gap:12px}
  .figures div{flex:1 1 110px;padding:12px 16px;border:1px solid var(--line);border-radius:8px;color:var(--muted)}
  .figures b{display:block;color:var(--text);font-size:26px;line-height:1.25;letter-spacing:-.02em}
  .coverage{margin:24px 0}
  .bar{display:flex;gap:2px;height:10px;margin:8px 0;border-radius:5px;overflow:hidden}
  .bar i{min-width:4px}
  .coverage .legend i{display:inline-block;width:9px;height:9px;margin-right:6px;border-radius:2px}
  i.binds{background:var(--accent)}i.fails{background:var(--error)}i.unknown{background:var(--line)}
  .ranking{margin:12px 0;font-size:13px}
  .ranking :is(th,td){padding:5px 0;border-bottom:1px solid var(--line)}
  .ranking thead th{color:var(--muted);font-size:12px;font-weight:600}
  .ranking tr>:not(:first-child){width:70px;text-align:right;font-variant-numeric:tabular-nums}
  .ranking tbody th{font:12.5px/1.55 var(--mono);overflow-wrap:anywhere}
  .ranking .more{border:0}
  .plain{margin-top:16px}
  .plain summary{cursor:pointer;font-size:13px;font-weight:600}
  .chips{display:flex;flex-wrap:wrap;gap:6px;margin-top:8px}
  .chips code{padding:2px 8px;border-radius:5px;background:var(--tint)}`;

const FINDINGS = `
  .filter{display:flex;gap:20px}
  .filter label{display:flex;gap:6px;align-items:center;cursor:pointer}
  .filter input{margin:0;accent-color:var(--accent)}
  #findings .group,.finding{display:none}
  ${['error', 'warning', 'hint'].map((each) => `.filter:has(#show-${each}:checked)~.has-${each},.filter:has(#show-${each}:checked)~* .is-${each}`).join()},
  .searching #findings :is(.group,.finding){display:block!important}
  #findings#findings [hidden]{display:none!important}
  .path{font-weight:700;overflow-wrap:anywhere}
  .finding{margin:8px 0;padding:10px 14px;border:1px solid var(--line);border-left:3px solid var(--tone);border-radius:6px;
    content-visibility:auto;contain-intrinsic-size:auto 140px}
  .is-error{--tone:var(--error)}.is-warning{--tone:var(--warning)}.is-hint{--tone:var(--muted)}
  .finding .about{display:flex;gap:12px;margin-bottom:2px}
  .source{margin:8px 0 4px;padding-left:0}
  .source span{display:block;padding-left:56px;text-indent:-56px}
  .source span::before{content:attr(data-line);display:inline-block;width:56px;padding-right:14px;box-sizing:border-box;
    color:var(--muted);text-align:right;text-indent:0}
  mark{background:color-mix(in srgb,var(--tone) 14%,transparent);color:inherit;border-bottom:2px solid var(--tone)}
  .related{margin:6px 0 0;padding:0;list-style:none;color:var(--muted);font-size:12.5px;overflow-wrap:anywhere}`;

const COMMANDS = `
  .list{border:1px solid var(--line);border-radius:8px}
  .list details{content-visibility:auto;contain-intrinsic-size:auto 37px}
  .list details:not([hidden])~details{border-top:1px solid var(--line)}
  .list summary{display:flex;gap:12px;align-items:baseline;padding:7px 14px;cursor:pointer;list-style:none}
  .list summary::before{content:"›";color:var(--muted)}
  .list [open]>summary::before{transform:rotate(90deg)}
  .list summary>code{font-size:13px;font-weight:700;overflow-wrap:anywhere}
  .synopsis{flex:1;min-width:0;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
  .item[open] .synopsis{white-space:normal}
  #rules [open] .synopsis{display:none}
  .body{padding:0 16px 16px 31px}
  .prose{margin:4px 0;white-space:pre-line}
  .prose code{font-weight:700}
  .matrix{margin-top:8px;font-size:12px}
  .matrix :is(th,td),.callers :is(th,td){padding:5px 10px;border-bottom:1px solid var(--line);vertical-align:top}
  .matrix td{border-left:1px solid var(--line);color:var(--muted);white-space:nowrap}
  .matrix td:last-child{width:32%;min-width:160px;white-space:normal}
  .matrix td span+span::before{content:"· "}
  .matrix td code{display:inline-block;padding:0 5px;border-radius:4px;background:var(--panel);font-size:11.5px}
  .matrix thead th{font-size:13px}
  .matrix tbody th,.callers th{font:700 12.5px/1.5 var(--mono)}
  .matrix tr>:first-child{position:sticky;left:0;padding-left:0;background:var(--ground)}
  .matrix .title th{padding-top:12px;color:var(--muted);font:inherit;font-weight:600}
  .matrix small{display:block;font-size:11.5px;font-weight:400}
  var{color:var(--teal)}
  .required{padding:1px 6px;border-radius:4px;background:var(--accent);color:var(--ground);font-size:11px;font-weight:600}
  .optional{display:inline-block;width:10px;height:10px;border:2px solid var(--accent);border-radius:50%;overflow:hidden;
    text-indent:12px;vertical-align:-1px}
  .callers{font-size:12.5px;overflow-wrap:anywhere}
  .callers th{padding-left:0;font-weight:400}`;

const NARROW = `
  @media (max-width:800px){
    header{position:static}
    header>div{padding-block:10px}
    .columns{grid-template-columns:1fr}
  }`;

const PRINT = `
  @media print{
    :root{color-scheme:light;print-color-adjust:exact;-webkit-print-color-adjust:exact}
    body{font-size:12px}
    header{position:static;background:none}
    h1{font-size:22px}
    header>div,main,footer{max-width:none;padding-inline:0}
    nav,#search,.zoom,.filter input,.filter label:not(:has(:checked)){display:none}
    .finding,.list details{content-visibility:visible}
    .finding,.list details,tr,svg,pre{break-inside:avoid}
    h2,h3,summary,.title{break-after:avoid}
    .frame{overflow:visible}
    #loads svg{max-width:100%!important;max-height:90vh}
    .matrix td{white-space:normal}
    .matrix td:last-child{width:auto;min-width:0}
  }`;
