// Outlines on a 24 by 24 grid. They are separate exports, so that an element ships only those it draws.
export const alert = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 7.5v5.5M12 16.5v.01';
export const calendar = 'M6 5h12a2 2 0 0 1 2 2v11a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M4 10h16M8 3v4M16 3v4';
export const check = 'M5 12.5l4.5 4.5L19 7.5';
export const chevronDown = 'M6 9.5l6 6 6-6';
export const chevronLeft = 'M14.5 6l-6 6 6 6';
export const chevronRight = 'M9.5 6l6 6-6 6';
export const chevronUp = 'M6 14.5l6-6 6 6';
export const close = 'M6.5 6.5l11 11M17.5 6.5l-11 11';
export const comment = 'M6 4h12a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2h-7l-4 3.5V17H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2';
export const edit = 'M4 20l1-4.5L16 4.5a2.47 2.47 0 0 1 3.5 3.5L8.5 19zM14 6.5l3.5 3.5';
export const eye =
  'M2.5 12C4.5 7.8 8 5.5 12 5.5s7.5 2.3 9.5 6.5c-2 4.2-5.5 6.5-9.5 6.5S4.5 16.2 2.5 12M12 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6';
export const eyeOff = 'M3 9.5c2 3.7 5.2 5.5 9 5.5s7-1.8 9-5.5M12 15v3.5M6.5 13.4l-2 2.8M17.5 13.4l2 2.8';
export const info = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M12 11v5.5M12 7.5v.01';
export const link = 'M10 16.5H7.5a4.5 4.5 0 0 1 0-9H10M14 7.5h2.5a4.5 4.5 0 0 1 0 9H14M8.5 12h7';
export const location =
  'M12 21c-4.5-3.8-7-7.4-7-11a7 7 0 0 1 14 0c0 3.6-2.5 7.2-7 11M12 7.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5';
export const mail = 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2M3.5 7.5L12 13l8.5-5.5';
export const menu = 'M4 6.5h16M4 12h16M4 17.5h16';
export const minus = 'M5.5 12h13';
export const plus = 'M12 5.5v13M5.5 12h13';
export const search = 'M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.3 15.3L20 20';
export const trash = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10.3 11v5M13.7 11v5';
export const user = 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M4.5 20c1-3.2 3.8-5 7.5-5s6.5 1.8 7.5 5';
