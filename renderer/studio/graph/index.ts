export { GraphPane } from './graph-pane.tsx';
